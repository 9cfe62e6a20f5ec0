export interface ExportOptions {
  /** The name in a route of the one type to export. */
  type?: string | undefined;
}

export interface Exported {
  /** Such as "Markdown". */
  format: string;
  /** How many entries were written, by their type's name in a route. */
  counts: Record<string, number>;
  /** What was left out, and why. */
  notes: string[];
}
