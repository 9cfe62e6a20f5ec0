import { DateTime, FixedOffsetZone, Info, type Zone } from "luxon";

/** Whether the day or the month comes first in a date such as 03/04/2026. */
export type DateOrder = "dmy" | "mdy";

interface DateContext {
  order?: DateOrder;
  /** For a time of day that names no zone. UTC unless given, and never the machine's own. */
  zone?: string;
}

type Day = Record<"year" | "month" | "day", number>;

const LANGUAGES = ["en", "de", "fr", "es", "it", "pt", "nl"];
const MONTH_NAMES = LANGUAGES.flatMap((locale) =>
  Info.months("long", { locale }).map((name, index) => ({ name: name.toLowerCase(), month: index + 1 })),
);

/** Hours from UTC. Abbreviations with several meanings, such as IST, are left out. */
const ZONE_NAMES: Record<string, number> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
};

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const CLOCK =
  /(?:t|,? (?:at )?)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m)) ?(?:(?<half>[ap])\.?m\.?)? ?(?<zone>.*)$/;
const OFFSET = /^(?:gmt|utc)? ?(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>\d\d)?(?: \(.*\)| [a-z]+)?$/;

const YEAR_FIRST = /^(?<year>\d{4})[-/.年] ?(?<month>\d\d?|\p{L}{3,})[-/.月] ?(?<day>\d\d?)[.日]?$/u;
const COMPACT = /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/;
const MONTH_FIRST = /^(?<month>\p{L}{3,})\.?[ -](?<day>\d\d?)(?:st|nd|rd|th)?,?[ -](?<year>\d{4})$/u;
const DAY_FIRST =
  /^(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?[ /-](?:of |de )?(?<month>\p{L}{3,})\.?,?[ /-](?:de )?(?<year>\d{4})$/u;
const YEAR_LAST = /^(?<first>\d\d?)[-/.] ?(?<second>\d\d?)[-/.] ?(?<year>\d{4})$/;

function monthNumber(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  const [only, ...others] = new Set(MONTH_NAMES.filter((m) => m.name.startsWith(text)).map((m) => m.month));
  return only && others.length === 0 ? only : 0;
}

function daysOf(text: string, order?: DateOrder): Day[] {
  const spelled = [YEAR_FIRST, COMPACT, MONTH_FIRST, DAY_FIRST].map((form) => form.exec(text)).find(Boolean);
  if (spelled?.groups) {
    const { year, month = "", day } = spelled.groups;
    return [{ year: Number(year), month: monthNumber(month), day: Number(day) }];
  }
  const parts = YEAR_LAST.exec(text)?.groups;
  if (!parts) return [];
  const [year, first, second] = [Number(parts.year), Number(parts.first), Number(parts.second)];
  const readings = { dmy: { year, month: second, day: first }, mdy: { year, month: first, day: second } };
  if (first > 12 || first === second) return [readings.dmy];
  if (second > 12) return [readings.mdy];
  return order ? [readings[order]] : [readings.dmy, readings.mdy];
}

function zoneOf(text: string): Zone | undefined {
  const offset = OFFSET.exec(text)?.groups;
  const minutes = offset
    ? (offset.sign === "-" ? -1 : 1) * (Number(offset.hours) * 60 + Number(offset.minutes ?? 0))
    : (ZONE_NAMES[text] ?? NaN) * 60;
  return Math.abs(minutes) <= 14 * 60 ? FixedOffsetZone.instance(minutes) : undefined;
}

function momentOf(day: Day, clock: Record<string, string | undefined>, localZone: string): DateTime | null {
  const zone = clock.zone ? zoneOf(clock.zone) : localZone;
  if (!zone) return null;
  const hours = Number(clock.hour);
  const hour = clock.half && hours <= 12 ? (hours % 12) + (clock.half === "p" ? 12 : 0) : hours;
  const [second, fraction = ""] = (clock.second ?? "0").split(/[.,]/);
  const millisecond = Number(fraction.padEnd(3, "0").slice(0, 3));
  const time = { hour, minute: Number(clock.minute ?? 0), second: Number(second), millisecond };
  return DateTime.fromObject({ ...day, ...time }, { zone });
}

/**
 * Every moment that the text can mean, each in the zone that it was written in: none if it is no date,
 * and two if day and month could be either way round. A bare day is its midnight in UTC.
 */
export function parseDate(text: string, { order, zone = "utc" }: DateContext = {}): DateTime[] {
  const plain = text.normalize("NFKC").trim().toLowerCase().replace(/\s+/g, " ").replace(WEEKDAY, "");
  const clock = CLOCK.exec(plain);
  return daysOf(plain.slice(0, clock?.index), order)
    .map((day) =>
      clock?.groups ? momentOf(day, clock.groups, zone) : DateTime.fromObject(day, { zone: "utc" }),
    )
    .filter((moment): moment is DateTime => moment !== null && moment.isValid && moment.year >= 1000);
}

/** In a way that cannot be misread. */
export function spellDay(moment: DateTime): string {
  return moment.toFormat("d MMMM yyyy", { locale: "en" });
}
