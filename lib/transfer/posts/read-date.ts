import { ImportError } from "../import-error";
import { parseDate, type DateOrder } from "../text/parse-date";

/** Seconds since 1970 stay below this until the year 5138, and milliseconds have been above it since 1973. */
const FIRST_MILLISECOND_STAMP = 1e11;

function momentsOf(written: string, order: DateOrder | undefined): Date[] {
  if (!/^\d{9,13}$/.test(written)) return parseDate(written, { order }).map((moment) => moment.toJSDate());
  const stamp = Number(written);
  return [new Date(stamp < FIRST_MILLISECOND_STAMP ? stamp * 1000 : stamp)];
}

/** The first of these spellings of one date that can mean one thing only. Throws if there are some, and none does. */
export function readDate(spellings: string[], order: DateOrder | undefined): Date | undefined {
  const given = spellings.filter(Boolean);
  let problem = given[0] && `Its date "${given[0]}" cannot be read. Write it as 2026-03-04 09:30:00.`;
  for (const written of given) {
    const [moment, other] = momentsOf(written, order);
    if (moment && !other) return moment;
    if (other)
      problem = `Its date "${written}" can be read two ways. Pass --date-order dmy or --date-order mdy.`;
  }
  if (problem) throw new ImportError(problem);
  return undefined;
}
