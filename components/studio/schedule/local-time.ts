// These read the browser's zone, so they are for what is rendered after hydration.

export function localZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

export function zoneName(): string {
  return localZone().replaceAll("_", " ");
}

/** A moment as a `datetime-local` input takes it: this browser's wall clock, to the minute. */
export function wallClock(moment: string | number): string {
  const date = new Date(moment);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** The first moment of a day such as `2030-03-14`, or of one `later` days on. Not every day has 24 hours. */
export function startOfDay(day: string, later = 0): string {
  const [year = 0, month = 1, date = 1] = day.split("-").map(Number);
  return new Date(year, month - 1, date + later).toISOString();
}
