import { AmbiguityError, type ImportError, type Question } from "../../import-error";
import { quoted } from "../formats/table";

/** Where a cell stands. */
export interface Place {
  origin: string;
  column: string;
}

interface Doubt extends Place {
  text: string;
  /** What it means under each habit. */
  meanings: Record<string, string>;
}

/**
 * Which of two ways a file writes something, such as the day before or after the month. A value that can be read
 * in only one way speaks for its column, and the other columns for one in which none does.
 */
export class Habits<Habit extends string> {
  private readonly shown = new Map<string, Set<Habit>>();
  private readonly doubts = new Map<string, Doubt>();

  constructor(
    private readonly option: { name: Question["option"]; flag: string; given: Habit | undefined },
  ) {}

  show(column: string, habit: Habit): void {
    this.shown.set(column, (this.shown.get(column) ?? new Set<Habit>()).add(habit));
  }

  doubt(doubt: Doubt): void {
    if (!this.doubts.has(doubt.column)) this.doubts.set(doubt.column, doubt);
  }

  of(column: string): Habit | undefined {
    const shown = this.shown.get(column) ?? new Set([...this.shown.values()].flatMap((some) => [...some]));
    return this.option.given ?? (shown.size === 1 ? [...shown][0] : undefined);
  }

  /** Throws for the first doubt that nothing in the file has settled. */
  settle(): void {
    const open = [...this.doubts.values()].find(({ column }) => !this.of(column));
    if (open) throw this.errorFor(open);
  }

  private errorFor({ origin, column, text, meanings }: Doubt): ImportError {
    const answers = Object.entries(meanings).map(([value, label]) => ({ value, label }));
    const choice = answers.map(({ label }) => label).join(" or ");
    const flags = answers.map(({ value }) => `${this.option.flag} ${value}`).join(" or ");
    return new AmbiguityError(
      `In ${origin}, ${quoted(text)} under ${quoted(column)} is ambiguous: ${choice}? Pass ${flags}. Nothing was imported.`,
      { option: this.option.name, text: `Is ${quoted(text)} ${choice}?`, answers },
    );
  }
}
