import type { DateTime } from "luxon";
import { AmbiguityError, ImportError, whichDayIs } from "../import-error";
import { parseDate, spellDay, type DateOrder } from "../text/parse-date";
import { textOf } from "./fields";
import { permalinkOf, type PostFile } from "./post-file";

/** Some themes put the date under `published`. */
const DATE_KEYS = [
  "date",
  "publishDate",
  "pubDate",
  "pubDatetime",
  "publishedAt",
  "publishedDate",
  "publishedOn",
  "datePublished",
  "published",
  "created",
  "createdAt",
];
const UPDATE_KEYS = [
  "lastmod",
  "updated",
  "updatedDate",
  "updatedAt",
  "modified",
  "modDatetime",
  "lastModifiedAt",
];

/** Values that stand where a date might, but are none: a switch, or Eleventy's name for a file's own time. */
const NO_DATE = /^(true|false|yes|no|on|off|(git )?(created|last modified))$/i;

const DAY = /(?<!\d)((?:19|20)\d\d)(?:[-_./](\d\d?)[-_./](\d\d?)|(\d\d)(\d\d))(?!\d)/;
const MONTH = /(?:^|\/)((?:19|20)\d\d)[-/](\d\d)\//;
const YEAR = /(?:^|\/)((?:19|20)\d\d)\//;

interface Clue {
  moment: DateTime;
  where: string;
  isExact: boolean;
}

/** The most exact date that the post's name, path or permalink holds. */
function findClue(post: PostFile): Clue | undefined {
  const places = {
    "its name": post.stem,
    "its path": [...post.folders, post.stem].join("/"),
    "its permalink": permalinkOf(post) ?? "",
  };
  for (const form of [DAY, MONTH, YEAR]) {
    for (const [where, text] of Object.entries(places)) {
      const [year, month = 1, day = 1] = form.exec(text)?.slice(1).filter(Boolean) ?? [];
      const [moment] = parseDate(`${year}-${month}-${day}`);
      if (moment) return { moment, where, isExact: form === DAY };
    }
  }
  return undefined;
}

function writtenDate({ fields }: PostFile, keys: string[]): string | undefined {
  return fields
    .all(...keys)
    .map((value) => textOf(value) ?? JSON.stringify(value))
    .find((text) => !NO_DATE.test(text));
}

/** Whether the file has a date of any kind, readable or not. */
export function isDated(post: PostFile): boolean {
  return Boolean(writtenDate(post, DATE_KEYS) ?? findClue(post));
}

/** A date under one of these keys, if it is beyond doubt. */
export function plainDate(post: PostFile, keys: string[], order?: DateOrder): Date | undefined {
  const readings = parseDate(writtenDate(post, keys) ?? "", { order, zone: post.blog.timeZone });
  return readings.length === 1 ? readings[0]?.toJSDate() : undefined;
}

export function updateDate(post: PostFile, order?: DateOrder): Date | undefined {
  return plainDate(post, UPDATE_KEYS, order);
}

function settle(post: PostFile, written: string, readings: DateTime[], clue?: Clue): Date {
  const agreed = readings.find((reading) => reading.toISODate() === clue?.moment.toISODate());
  if (clue?.isExact && agreed) {
    post.note("date", `"${written}" was read as ${spellDay(agreed)}, as ${clue.where} says.`);
    return agreed.toJSDate();
  }
  const choice = readings.map(spellDay).join(" or ");
  throw new AmbiguityError(
    `Its date "${written}" is ambiguous: ${choice}? Pass --date-order dmy or --date-order mdy.`,
    whichDayIs(written),
  );
}

/** The date from the front matter, else from the name, the path or the permalink. It notes every doubt. */
export function postDate(post: PostFile, order?: DateOrder): Date | undefined {
  const written = writtenDate(post, DATE_KEYS);
  const readings = parseDate(written ?? "", { order, zone: post.blog.timeZone });
  const clue = findClue(post);
  if (readings.length === 1) return readings[0]?.toJSDate();
  if (written && readings.length > 1) return settle(post, written, readings, clue);

  if (written && !clue)
    throw new ImportError(`Its date "${written}" cannot be read. Write it as 2024-03-31.`);
  if (clue && (written || !clue.isExact)) {
    const cause = written ? `Its date "${written}" cannot be read` : "It names no day";
    post.note("date", `${cause}, so it is dated ${spellDay(clue.moment)}, from ${clue.where}.`);
  }
  return clue?.moment.toJSDate();
}
