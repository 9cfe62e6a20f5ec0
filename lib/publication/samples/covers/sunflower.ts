import { backdrop, disc, polar, repeat, type Illustration, type Point } from "./drawing";

const CENTRE: Point = [930, 560];
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SEEDS = 900;

function petals(length: number, offset: number, color: string): string {
  return repeat(34, (petal) => {
    const tip = length + 26 * Math.sin(petal * 2.4);
    return `<g transform="translate(${CENTRE.join(" ")}) rotate(${((petal + offset) * 360) / 34})">
      <path d="M360 0Q520-96 ${tip} 0Q520 96 360 0" fill="${color}"/>
      <path d="M360 0H${tip}Q520 96 360 0" fill="#b85c10" fill-opacity="0.16"/></g>`;
  });
}

function seed(index: number): string {
  const outwards = Math.sqrt((index + 0.5) / SEEDS);
  // Seeds 34 apart are neighbours, so their colour traces one family of spirals.
  const color = (index % 34) % 2 === 0 ? "#f0b43c" : "#a85f22";
  return disc(polar(CENTRE, 392 * outwards, index * GOLDEN_ANGLE), 5 + 5.6 * outwards, color);
}

export const sunflower: Illustration = {
  alternativeText: "The head of a sunflower, its seeds set in interlocking spirals.",
  draw: () => `${backdrop("#17453b")}${petals(770, 0.5, "#e5941f")}${petals(700, 0, "#fbc940")}
    ${disc(CENTRE, 412, "#2c190f")}${repeat(SEEDS, seed)}`,
};
