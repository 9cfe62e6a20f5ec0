export type DecimalMark = "point" | "comma";

interface Numeral {
  /** The number in JavaScript's spelling, under each decimal mark with which it is one. */
  readings: Partial<Record<DecimalMark, string>>;
  /** The sign or code that stands beside it. */
  currency?: string;
}

const CODES = new Set(Intl.supportedValuesOf("currency"));
const SIGN = /^([A-Z]{0,3}\p{Sc}|\p{Sc}[A-Z]{2}|kr\.?|zł|Kč|Ft|Fr\.|lei|R|Rs\.?|円|元)$/u;
const PARTS =
  /^(?<outer>[+-]?) ?(?<before>[\p{L}\p{Sc}]{1,4}(?:(?<=\p{L})\.)?)? ?(?<inner>[+-]?)(?<digits>[\d.,' ]*\d[.,]?)(?:(?<=[.,])-{1,2})?(?<exponent>e[+-]?\d{1,3})? ?(?<after>[\p{L}\p{Sc}]{1,4}\.?)?$/iu;

/** Thousands are parted by the other mark, a space or an apostrophe. India parts hundreds above them. */
const FORMS: Record<DecimalMark, RegExp> = {
  point: /^(?<whole>\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(?<part>\d*))?$/,
  comma: /^(?<whole>\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(?<part>\d*))?$/,
};

export function isCurrency(text: string): boolean {
  return SIGN.test(text) || CODES.has(text.toUpperCase());
}

/** Whether a sign, such as `$` or `CA$`, can stand for the currency with this code. */
export function standsFor(sign: string, code: string): boolean {
  const format = new Intl.NumberFormat("en", {
    style: "currency",
    currency: code,
    currencyDisplay: "narrowSymbol",
  });
  const symbol = format.formatToParts(0).find(({ type }) => type === "currency")?.value;
  const letters = code.toUpperCase();
  const spellings = [
    letters,
    symbol,
    ...[1, 2, 3].map((length) => letters.slice(0, length) + symbol),
    symbol + letters.slice(0, 2),
  ];
  return spellings.some((spelling) => spelling?.toUpperCase() === sign.replace(/\.$/, "").toUpperCase());
}

function inAscii(text: string): string {
  return text
    .replace(/[\uFF01-\uFF5E\uFFE0-\uFFE6]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace(/[−–—]/g, "-")
    .replaceAll("’", "'")
    .trim()
    .replace(/^\((.*)\)$/, "-$1");
}

/** Every number that the text can mean. It has no readings if it is none. */
export function parseNumeral(text: string): Numeral {
  const parts = text.length < 100 ? PARTS.exec(inAscii(text))?.groups : undefined;
  const { outer = "", inner = "", before, after, digits = "", exponent = "" } = parts ?? {};
  const signs = [before, after].filter((sign) => sign !== undefined);
  if (!parts || (outer && inner) || !signs.every(isCurrency)) return { readings: {} };
  const readings: Numeral["readings"] = {};
  for (const mark of ["point", "comma"] as const) {
    const { whole, part } = FORMS[mark].exec(digits)?.groups ?? {};
    if (whole === undefined || (exponent && /\D/.test(whole))) continue;
    const sign = outer + inner === "-" ? "-" : "";
    readings[mark] = `${sign}${whole.replace(/\D/g, "") || "0"}${part ? `.${part}` : ""}${exponent}`;
  }
  return { readings, currency: signs.at(-1) };
}
