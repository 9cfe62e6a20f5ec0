import { DateTime, IANAZone } from "luxon";
import { z } from "zod";
import { CmsError, invalidFields } from "../errors";
import { toDateTime } from "../fields/temporal";

const WALL_CLOCK = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?$/;
const WITH_OFFSET = /[T ][\d:.]+(Z|[+-]\d\d(:?\d\d)?)$/i;
const MINUTE = "yyyy-MM-dd'T'HH:mm";

export const timeZone = z
  .string("zone must be a time zone, such as Europe/Paris.")
  .refine(IANAZone.isValidZone, "zone must be a time zone, such as Europe/Paris.");

function refusal(message: string): CmsError {
  return invalidFields([{ path: ["at"], message }]);
}

/**
 * The instant, in UTC, of a time with an offset or of what the clocks of `zone` show. A time that they skip
 * is refused. So is one that they show twice, with both readings in `details.choices`.
 */
export function resolveTime(at: string, zone: string | undefined): string {
  const instant = toDateTime(at);
  if (instant && WITH_OFFSET.test(at)) return instant;
  if (!instant || !WALL_CLOCK.test(at)) throw refusal("Enter a date and a time, such as 2030-03-14T09:30.");
  if (!zone) throw refusal("A time needs an offset, or a zone such as Europe/Paris.");

  const wall = at.replace(" ", "T");
  const local = DateTime.fromISO(wall, { zone });
  const clock = wall.slice(11, 16);
  if (local.toFormat(MINUTE) !== wall.slice(0, 16))
    throw refusal(`There is no ${clock} in ${zone} on that day: the clocks go forward past it.`);

  const readings = local.getPossibleOffsets().sort((a, b) => a.toMillis() - b.toMillis());
  if (readings.length === 1) return local.toJSDate().toISOString();
  const { message, details } = refusal(`${clock} comes twice in ${zone} on that day, as the clocks go back.`);
  throw new CmsError("ValidationError", message, {
    ...details,
    choices: readings.map((time) => time.toISO()),
  });
}
