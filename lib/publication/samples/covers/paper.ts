import { backdrop, line, repeat, type Illustration } from "./drawing";

const COLORS = [
  "#1f4fbf",
  "#f7f0e1",
  "#e4572e",
  "#16233f",
  "#f3b63f",
  "#f7f0e1",
  "#1f4fbf",
  "#e4572e",
  "#16233f",
];
const SHEET_HEIGHT = 760;

/** Colours the left half of a sheet, then turns the right half a quarter round and does the same to it. */
function halves([color, ...rest]: string[], height: number): string {
  const half = height / Math.SQRT2;
  if (!color) return "";
  return `<rect width="${half}" height="${height}" fill="${color}"/>
    <path d="M0 ${height}A${half} ${height} 0 0 1 ${half} 0H0z" fill="#16233f" fill-opacity="0.14"/>
    <g transform="translate(${half * 2}) rotate(90)">${halves(rest, half)}</g>`;
}

export const paper: Illustration = {
  alternativeText: "A sheet of paper is halved again and again into ever smaller coloured rectangles.",
  draw: () => `${backdrop("#ecc9b8")}
    ${repeat(40, (index) => line(`M${index * 40} 0v1000M0 ${index * 40}h1600`, "#fff6ea", 1.5, 0.45))}
    <g transform="translate(263 120) rotate(-4 537 380)">
      <rect x="16" y="18" width="${SHEET_HEIGHT * Math.SQRT2}" height="${SHEET_HEIGHT}" fill="#b9806a" fill-opacity="0.55"/>
      <rect width="${SHEET_HEIGHT * Math.SQRT2}" height="${SHEET_HEIGHT}" fill="#f7f0e1"/>
      ${halves(COLORS, SHEET_HEIGHT)}
    </g>`,
};
