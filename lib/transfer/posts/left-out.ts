import pluralize from "pluralize";
import type { Run } from "../reader";

/** Counts what has no place here, so that the report gives each kind one line. */
export class LeftOut {
  private readonly kinds = new Map<string, { count: number; reason: string }>();

  /** `noun` is singular. */
  add(noun: string, reason: string, count = 1): void {
    if (count > 0) this.kinds.set(noun, { count: count + (this.kinds.get(noun)?.count ?? 0), reason });
  }

  report(run: Run): void {
    for (const [noun, { count, reason }] of this.kinds) run.skip(pluralize(noun, count, true), reason);
  }
}
