const DAY = 24 * 60 * 60;

const units: [name: RegExp, seconds: number][] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 60 * 60],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
  [/^(y|yrs?|years?)$/, 365.25 * DAY],
];

const LONGEST = 1000 * 365.25 * DAY;

/** Reads a length of time such as `90m` or `30 days`. Undefined if it is none, or under a second. */
export function secondsIn(duration: string): number | undefined {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) ?([a-z]+)$/.exec(duration.trim().toLowerCase()) ?? [];
  const seconds = Math.floor(Number(amount) * (units.find(([name]) => name.test(unit))?.[1] ?? 0));
  return seconds >= 1 && seconds <= LONGEST ? seconds : undefined;
}
