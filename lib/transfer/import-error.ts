import { SetupError } from "@/lib/cms";

/** Input that cannot be imported. The message says why, and what would mend it. */
export class ImportError extends SetupError {}

/** The reason to give for refusing one item. A fault of Masthead's own is thrown on, not blamed on the file. */
export function reasonFor(error: unknown): string {
  if (error instanceof ImportError) return error.message;
  if (error instanceof Error && "syscall" in error) return `It cannot be read: ${error.message}.`;
  throw error;
}
