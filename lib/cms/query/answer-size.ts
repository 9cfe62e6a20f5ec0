import type { Context } from "../context";
import { bytesIn, sql, type Sql } from "../database/sql";
import { invalid, type CmsError } from "../errors";
import { limits } from "../limits";
import type { ScalarField } from "../schema/model";

/** How much more one answer has room for. */
export interface Budget {
  entriesLeft: number;
  textLeft: number;
}

export function isLongText({ type }: ScalarField): boolean {
  return type === "text" || type === "richtext" || type === "blocks" || type === "json";
}

/** An export or a job reads what it must, unless it does so for a caller. */
export function textAllowedTo({ actor }: Context): number {
  return actor.kind === "system" && !actor.principal ? Infinity : limits.answerTextBytes;
}

/** The length of every text in a value, however deep. */
export function textIn(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (typeof value !== "object" || value === null) return 0;
  let length = 0;
  for (const key in value) length += textIn((value as Record<string, unknown>)[key]);
  return length;
}

export function tooMuchText(): CmsError {
  return invalid(
    `An answer takes at most ${limits.answerTextBytes / 2 ** 20} MB of text. Ask for fewer fields, or a smaller page.`,
  );
}

/** The bytes that these values would come to. */
export async function weigh({ db }: Context, values: readonly Sql[], source: Sql): Promise<number> {
  const row = await db.get<{ bytes: unknown }>(
    sql`select sum(bytes) as bytes from (select ${bytesIn(values)} as bytes ${source}) sizes`,
  );
  return Number(row?.bytes);
}
