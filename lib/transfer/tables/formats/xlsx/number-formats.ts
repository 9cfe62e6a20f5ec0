import { isCurrency } from "../../values/numerals";
import { Figure, Unreadable } from "../table";

/** What a cell's format says of its number. */
export interface NumberFormat {
  shows: "number" | "date" | "time";
  /** How many digits it is padded to with zeros. */
  width: number;
  currency?: string;
}

const DAY = 86_400_000;
const isWithin = (id: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([first, last]) => id >= first && id <= last);

/** Formats below 164 have no code in the file. Those from 27 up are East Asia's. */
function builtIn(id: number): NumberFormat["shows"] {
  if (isWithin(id, [18, 21], [32, 33], [45, 47])) return "time";
  return isWithin(id, [14, 22], [27, 36], [50, 58]) ? "date" : "number";
}

function currencyIn(code: string): string | undefined {
  const tagged = /\[\$([^\]-]+)/.exec(code)?.[1];
  const words = code.replace(/\[[^\][]*\]|_./g, "").match(/[\p{L}\p{Sc}]{2,}|\p{Sc}/gu) ?? [];
  return tagged ?? words.find(isCurrency);
}

export function numberFormat(id: number, code?: string): NumberFormat {
  if (code === undefined) return { shows: builtIn(id), width: 0 };
  const [positive = ""] = code.slice(0, 255).split(";");
  const tokens = positive.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[hs]/i.test(tokens) && !/[dy]/i.test(tokens)) return { shows: "time", width: 0 };
  if (/[dmy]/i.test(tokens)) return { shows: "date", width: 0 };
  return { shows: "number", width: /^0+$/.exec(tokens)?.[0].length ?? 0, currency: currencyIn(positive) };
}

/** The 1900 system counts a 29 February 1900 that never was. */
function dateOf(serial: number, is1904: boolean): string | Unreadable {
  const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const moment = new Date(epoch + Math.round(serial * DAY));
  const isReal = serial >= 0 && moment.getUTCFullYear() <= 9999 && (is1904 || Math.floor(serial) !== 60);
  if (!isReal) return new Unreadable("is formatted as a date, but is no real one");
  return moment
    .toISOString()
    .replace(/T00:00:00.000Z|(\.000)?Z/, "")
    .replace("T", " ");
}

/** A date or a time becomes text in the one spelling that cannot be misread. */
export function formatted(stored: number, format: NumberFormat | undefined, is1904: boolean): unknown {
  if (format?.shows === "time" && stored >= 0 && stored < 1)
    return new Date(Math.round(stored * DAY)).toISOString().slice(11, 23).replace(".000", "");
  if (format?.shows === "date") return dateOf(stored, is1904);
  // A spreadsheet shows 15 digits, which hides what binary fractions add to a sum such as 0.1 + 0.2.
  const value = Number.isInteger(stored) ? stored : Number(stored.toPrecision(15));
  const isPadded = Number.isInteger(value) && value >= 0;
  return new Figure(
    value,
    String(value).padStart(isPadded ? (format?.width ?? 0) : 0, "0"),
    format?.currency,
  );
}
