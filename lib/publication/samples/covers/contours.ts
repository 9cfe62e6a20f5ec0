import { backdrop, line, polar, repeat, through, times, type Illustration } from "./drawing";

const LEVELS = 24;
const SUMMIT = [960, 430] as const;

function contour(level: number): string {
  const depth = (LEVELS - level) / LEVELS;
  const centre = [SUMMIT[0] - depth * 190, SUMMIT[1] + depth * 80] as const;
  const outline = times(180, (step) => {
    const angle = (step / 180) * 2 * Math.PI;
    const ridges =
      0.2 * Math.cos(2 * angle + 0.5) +
      0.11 * Math.sin(3 * angle + depth * 2.2) +
      0.07 * depth * Math.sin(7 * angle - depth * 3);
    return polar(centre, (14 + 900 * depth ** 1.3) * (1 + ridges), angle);
  });
  const path = `${through(outline)}z`;
  const tint = `hsl(${22 + 150 * depth ** 1.5}, ${78 - 56 * depth ** 0.7}%, ${92 - 62 * depth}%)`;
  return `<path d="${path}" transform="translate(5 8)" fill="#1d2b26" fill-opacity="0.16"/>
    <path d="${path}" fill="${tint}"/>${line(path, "#5b3a1e", level % 5 === 0 ? 3.5 : 1.5, 0.7)}`;
}

export const contours: Illustration = {
  alternativeText: "A mountain drawn in contour lines, from green valleys up to a pale summit.",
  draw: () => `${backdrop("#345750")}${repeat(LEVELS, contour)}
    <path d="M${SUMMIT[0] - 8} ${SUMMIT[1] - 12}l14 24h-28z" fill="#c8432b"/>`,
};
