export const WIDTH = 1600;
const HEIGHT = 1000;

export type Point = readonly [x: number, y: number];

export interface Illustration {
  alternativeText: string;
  /** The inside of an SVG. It holds no text, so it looks the same whatever fonts a machine has. */
  draw(): string;
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function repeat(count: number, draw: (index: number) => string): string {
  return times(count, draw).join("");
}

export function polar([x, y]: Point, radius: number, angle: number): Point {
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

/** Path data that joins the points with straight lines. */
export function through(points: Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
}

export function disc([x, y]: Point, radius: number, fill: string, opacity = 1): string {
  return `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}" fill-opacity="${opacity}"/>`;
}

export function line(path: string, color: string, width: number, opacity = 1): string {
  return `<path d="${path}" fill="none" stroke="${color}" stroke-width="${width}" stroke-opacity="${opacity}" stroke-linecap="round" stroke-linejoin="round"/>`;
}

export function backdrop(fill: string): string {
  return `<rect width="${WIDTH}" height="${HEIGHT}" fill="${fill}"/>`;
}

/** A number from 0 to 1 that looks random, and is the same on every run. */
export function scatter(seed: number): number {
  return Math.abs(Math.sin(seed * 91.7 + 4.3) * 9973) % 1;
}

export function stars(count: number, skyHeight: number): string {
  return repeat(count, (star) =>
    disc([scatter(star) * WIDTH, scatter(star + 500) * skyHeight], 1 + scatter(star + 900) * 1.6, "#fff3dc"),
  );
}

export async function toJpeg(illustration: Illustration): Promise<Buffer> {
  // Loaded here, so that a server with nothing to seed does not pay for it.
  const { default: sharp } = await import("sharp");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${illustration.draw()}</svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 88, chromaSubsampling: "4:4:4" }).toBuffer();
}
