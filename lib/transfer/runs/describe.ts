import { printable } from "../wording";
import type { ImportSummary } from "./records";
import type { Undone } from "./undo";

function outcomeOf({ counts, failure }: ImportSummary): string {
  if (!counts) return "";
  if (failure?.question && counts.created + counts.updated === 0) return `, to ask: ${failure.question.text}`;
  return `: ${counts.created} created, ${counts.updated} updated, ${counts.refused} refused`;
}

export function describeImports(imports: ImportSummary[]): string {
  const lines = imports.map((summary) => {
    const { id, startedAt, state, name } = summary;
    return `${String(id).padStart(4)}  ${startedAt.slice(0, 16).replace("T", " ")} UTC  ${state.padEnd(11)}  ${name}${outcomeOf(summary)}`;
  });
  return printable(lines) || "Nothing has been imported yet.";
}

export function describeUndone({ binned, restored, failed, notes }: Undone): string {
  return printable([
    ...notes.map(({ type, title, documentId, message }) => `${type}, ${title ?? documentId}: ${message}`),
    `${binned} moved to the bin, ${restored} returned to their earlier version${failed > 0 ? `, ${failed} not wholly taken back` : ""}.`,
  ]);
}
