import { AmbiguityError, ImportError, whichDayIs } from "../import-error";
import { parseDate, type DateOrder } from "../text/parse-date";

/** Seconds since 1970 stay below this until the year 5138, and milliseconds have been above it since 1973. */
const FIRST_MILLISECOND_STAMP = 1e11;

function readingsOfField(written: string, order: DateOrder | undefined): Date[] {
  if (!/^\d{9,13}$/.test(written)) return parseDate(written, { order }).map((moment) => moment.toJSDate());
  const stamp = Number(written);
  return [new Date(stamp < FIRST_MILLISECOND_STAMP ? stamp * 1000 : stamp)];
}

function doubtAbout(written: string): AmbiguityError {
  return new AmbiguityError(
    `Its date "${written}" can be read two ways. Pass --date-order dmy or --date-order mdy.`,
    whichDayIs(written),
  );
}

/** The first of these spellings of one date that can mean one thing only. Throws if there are some, and none does. */
export function readDate(spellings: string[], order: DateOrder | undefined): Date | undefined {
  let problem: ImportError | undefined;
  for (const written of spellings.filter(Boolean)) {
    const [moment, other] = readingsOfField(written, order);
    if (moment && !other) return moment;
    if (other) problem = doubtAbout(written);
    problem ??= new ImportError(`Its date "${written}" cannot be read. Write it as 2026-03-04 09:30:00.`);
  }
  if (problem) throw problem;
  return undefined;
}
