import { backdrop, disc, repeat, type Illustration } from "./drawing";

const RADIUS = 72;

function phase(night: number): string {
  const age = (night + 0.5) / 28;
  const bulge = Math.cos(age * 2 * Math.PI);
  const lit = `M0 ${-RADIUS}A${RADIUS} ${RADIUS} 0 0 1 0 ${RADIUS}A${Math.abs(bulge) * RADIUS} ${RADIUS} 0 0 ${bulge > 0 ? 0 : 1} 0 ${-RADIUS}`;
  return `<g transform="translate(${230 + (night % 7) * 190} ${215 + Math.floor(night / 7) * 190})">
    ${disc([0, 0], RADIUS, "#372f5c")}<path d="${lit}" fill="#f6e7c1" transform="scale(${age < 0.5 ? 1 : -1} 1)"/></g>`;
}

export const moon: Illustration = {
  alternativeText: "Four rows of moons wax from new to full and wane again.",
  draw: () => backdrop("#221c40") + repeat(28, phase),
};
