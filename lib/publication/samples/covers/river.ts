import { backdrop, line, polar, through, type Illustration, type Point } from "./drawing";

/** A river's heading swings to and fro as it goes; the wider the swing, the deeper its loops. */
function course(start: Point, swing: number, wavelength: number, phase: number): string {
  const points = [start];
  let point = start;
  for (let distance = 0; point[0] < 1800; distance += 8) {
    const turn = (distance / wavelength) * 2 * Math.PI + phase;
    const heading = swing * (1 + 0.14 * Math.sin(turn / 2.7)) * Math.sin(turn);
    point = polar(point, 8, heading - 0.1);
    points.push(point);
  }
  return through(points);
}

export const river: Illustration = {
  alternativeText: "A blue river loops across a plain, over the coloured traces of its earlier courses.",
  draw() {
    const today = course([-210, 400], 1.75, 1500, 0.2);
    return `${backdrop("#f1e4c8")}
      ${line(course([-330, 180], 1.7, 2150, 0), "#e2c58c", 84, 0.8)}
      ${line(course([-260, 860], 1.8, 1750, 3.1), "#9db58a", 62, 0.8)}
      ${line(course([-420, 330], 1.85, 1900, 0.6), "#e39a7b", 54, 0.8)}
      ${line(course([-200, 700], 1.55, 1150, 2.2), "#c8553d", 30, 0.75)}
      ${line(course([-240, 420], 1.68, 1400, 0.2), "#e9b23f", 46, 0.9)}
      ${line(today, "#f8f0dc", 88)}${line(today, "#174a7c", 66)}${line(today, "#5c9bc9", 4)}`;
  },
};
