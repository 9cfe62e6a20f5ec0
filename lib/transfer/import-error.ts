import { CmsError, SetupError } from "@/lib/cms";
import type { ImportOptions } from "./options";

/** Input that cannot be imported. The message says why, and what would mend it. */
export class ImportError extends SetupError {}

/** What the studio asks where the command line names a flag. */
export interface Question {
  option: keyof ImportOptions;
  /** Such as "Which day is 03/04/2026?" */
  text: string;
  /** Each a value of the option. With none, the answer is typed. */
  answers: { value: string; label: string }[];
}

/** Input that cannot be read until an option is given. The message names the cause and the flag. */
export class AmbiguityError extends ImportError {
  constructor(
    message: string,
    readonly question: Question,
  ) {
    super(message);
  }
}

/** The reason to give for refusing one item. A fault of Masthead's own is thrown on, not blamed on the file. */
export function reasonFor(error: unknown): string {
  if (error instanceof ImportError || (error instanceof CmsError && error.status < 500)) return error.message;
  if (error instanceof Error && "syscall" in error && "path" in error)
    return `It cannot be read: ${error.message}.`;
  throw error;
}

export function whichDayIs(written: string): Question {
  const answers = [
    { value: "dmy", label: "Day first" },
    { value: "mdy", label: "Month first" },
  ];
  return { option: "dateOrder", text: `Which day is ${written}?`, answers };
}
