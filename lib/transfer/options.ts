import type { DecimalMark } from "./tables/values/numerals";
import type { DateOrder } from "./text/parse-date";

/** What the person importing can say. `OPTIONS` describes each to the command line and to the studio. */
export interface ImportOptions {
  /** The plural name of the collection to fill. */
  type?: string;
  dryRun?: boolean;
  fetchMedia?: boolean;
  /** A folder with the files of the old site. */
  uploads?: string;
  /** Where the old site is, for an export that does not say. */
  siteUrl?: string;
  /** Of an encrypted Strapi export. */
  key?: string;
  overwrite?: boolean;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** Of text that is not Unicode. */
  encoding?: string;
}

export interface OptionSpec {
  /** What stands for its value in the command's help. A switch has none. */
  value?: string;
  help: string;
  choices?: readonly string[];
  /** It names a place on the server's disk, so only the command line takes it. */
  isPath?: boolean;
}

export const OPTIONS: Record<keyof ImportOptions, OptionSpec> = {
  type: { value: "plural", help: "the collection that a table's rows go into" },
  dryRun: { help: "report what would happen, and store nothing" },
  fetchMedia: { help: "download images and files from the hosts that the content names" },
  uploads: {
    value: "dir",
    help: "the old site's files: WordPress's or Strapi's uploads folder, or Ghost's content",
    isPath: true,
  },
  key: { value: "key", help: "the key that a Strapi export was encrypted with" },
  siteUrl: { value: "url", help: "the old site's address, which a Ghost export leaves out" },
  overwrite: { help: "also update entries that have been edited here since they were imported" },
  dateOrder: { value: "order", help: "how to read a date such as 03/04/2026", choices: ["dmy", "mdy"] },
  decimal: { value: "mark", help: "how to read a number such as 1,234", choices: ["point", "comma"] },
  sheet: { value: "name", help: "the sheet of a workbook to read" },
  encoding: { value: "name", help: "the encoding of files that are not Unicode, such as windows-1250" },
};
