const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/;
const DATETIME = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(?:Z|([+ -])(\d\d):?(\d\d)?)?)?$/i;

function toIso(instant: Date): string | undefined {
  const iso = Number.isNaN(instant.getTime()) ? "" : instant.toISOString();
  // Years past 9999 gain a sign, and would sort before all others.
  return /^\d{4}-/.test(iso) ? iso : undefined;
}

// `new Date` would turn 30 February into 2 March.
function isRealDay(day: string): boolean {
  return DATE.test(day) && toIso(new Date(day))?.startsWith(day) === true;
}

export function toTime(value: unknown): string | undefined {
  const match = typeof value === "string" ? TIME.exec(value) : null;
  if (!match) return undefined;
  const [, hours, minutes, seconds = "00", fraction = ""] = match;
  return `${hours}:${minutes}:${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}`;
}

/** A time with no offset is read as UTC, so that it means the same on every machine. */
export function toDateTime(value: unknown): string | undefined {
  if (value instanceof Date || typeof value === "number") return toIso(new Date(value));
  if (typeof value !== "string") return undefined;
  if (/^\d{10,}$/.test(value)) return toIso(new Date(Number(value)));

  const [, day = "", clock = "00:00", sign, hours = "00", minutes = "00"] = DATETIME.exec(value) ?? [];
  const time = toTime(clock);
  if (!isRealDay(day) || !time) return undefined;
  // An unescaped + in a query string arrives as a space.
  return toIso(new Date(`${day}T${time}${sign === "-" ? "-" : "+"}${hours}:${minutes}`));
}

export function toDate(value: unknown): string | undefined {
  const iso = toDateTime(value);
  return typeof value === "string" && DATETIME.test(value) ? iso && value.slice(0, 10) : iso?.slice(0, 10);
}
