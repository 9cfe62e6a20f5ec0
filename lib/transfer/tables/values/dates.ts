import { DateTime } from "luxon";
import { parseDate, spellDay, type DateOrder } from "../../text/parse-date";
import { textOf } from "../formats/table";
import { Habits, type Place } from "./habits";

/** As a spreadsheet saves 3/4/26 and 4-Mar-26. With hyphens and digits alone, the year could as well be first. */
const SHORT_YEAR = /^(\d\d?[/.]\d\d?[/.]|\d\d?[ -]\p{L}{3,}\.?[ -])(\d\d)(?=$|[ ,])/u;
const DAY_AND_MONTH = /^(?:\p{L}+\.?,? )?(\d\d?)[-/.] ?(\d\d?)[-/.]/u;
const FIRST_YEAR_OF_LAST_CENTURY = 50;

function readingsOfCell(text: string, order?: DateOrder): DateTime[] {
  // Seconds or milliseconds since 1970.
  if (/^(\d{10}|\d{13})$/.test(text))
    return [DateTime.fromMillis(Number(text.padEnd(13, "0")), { zone: "utc" })];
  const full = text.replace(
    SHORT_YEAR,
    (_, start: string, year: string) =>
      `${start}${Number(year) < FIRST_YEAR_OF_LAST_CENTURY ? 20 : 19}${year}`,
  );
  return text.length < 100 ? parseDate(full, { order }) : [];
}

/** The dates of one file. Each is shown to `observe` before any is read. */
export class Dates {
  private readonly orders: Habits<DateOrder>;
  private firstShortYear: Place | undefined;

  constructor(given: DateOrder | undefined) {
    this.orders = new Habits({ name: "dateOrder", flag: "--date-order", given });
  }

  observe(place: Place, cell: unknown): void {
    const text = textOf(cell);
    const [, first, second] = DAY_AND_MONTH.exec(text)?.map(Number) ?? [];
    if (SHORT_YEAR.test(text)) this.firstShortYear ??= place;
    if (first === second) return;
    const [dmy, mdy] = readingsOfCell(text);
    if (dmy && mdy)
      this.orders.doubt({ ...place, text, meanings: { dmy: spellDay(dmy), mdy: spellDay(mdy) } });
    else if (dmy) this.orders.show(place.column, dmy.day === first ? "dmy" : "mdy");
  }

  /** Throws if a date stays ambiguous. Answers what the person should know. */
  settle(): (Place & { message: string })[] {
    this.orders.settle();
    const message = "Years of two digits were read as 1950 to 2049.";
    return this.firstShortYear ? [{ ...this.firstShortYear, message }] : [];
  }

  read(column: string, cell: unknown): DateTime | undefined {
    const [moment, other] = readingsOfCell(textOf(cell), this.orders.of(column));
    return other ? undefined : moment;
  }
}

/** Reads 9:30, 9.30, 21:30:15 and 9:30 PM. */
export function timeOf(cell: unknown): string | undefined {
  const clock = textOf(cell).replace(/^(\d\d?)[.h](\d\d)$/, "$1:$2");
  const [moment] = /^[\d:.,\s]{1,20}([ap]\.?m\.?)?$/i.test(clock) ? parseDate(`2000-01-01 ${clock}`) : [];
  return moment?.toFormat("HH:mm:ss.SSS");
}
