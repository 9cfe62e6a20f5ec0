import { backdrop, disc, line, polar, repeat, through, type Illustration, type Point } from "./drawing";

const SUN: Point = [800, 500];
const LEAP_DAY = 59;
const MONTH_STARTS = [0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335];

const angleOf = (day: number): number => (day / 366 - 0.25) * 2 * Math.PI;
const spoke = (day: number, from: number, to: number): string =>
  through([polar(SUN, from, angleOf(day)), polar(SUN, to, angleOf(day))]);

function ring(radius: number, opacity: number): string {
  return `<circle cx="${SUN[0]}" cy="${SUN[1]}" r="${radius}" fill="none" stroke="#ffeed6" stroke-width="2" stroke-opacity="${opacity}"/>`;
}

export const orbit: Illustration = {
  alternativeText: "A ring of 366 ticks circles a yellow sun. The Earth sits on the tick of the leap day.",
  draw: () => `${backdrop("#c8432b")}
    ${repeat(8, (index) => ring(470 + index * 66, 0.3 - index * 0.03))}
    ${disc(SUN, 410, "#a93220")}
    ${repeat(366, (day) => line(spoke(day, MONTH_STARTS.includes(day) ? 290 : 340, 385), "#ffeed6", 2.5))}
    ${repeat(3, (halo) => disc(SUN, 180 + halo * 36, "#f58a3a", 0.35))}${disc(SUN, 144, "#ffc857")}
    ${line(spoke(LEAP_DAY, 144, 1000), "#14284b", 5)}
    ${disc(polar(SUN, 362, angleOf(LEAP_DAY)), 56, "#14284b")}
    ${disc(polar(SUN, 354, angleOf(LEAP_DAY)), 42, "#7fc4d6")}
    ${disc(polar(SUN, 462, angleOf(LEAP_DAY - 7)), 13, "#ffeed6")}`,
};
