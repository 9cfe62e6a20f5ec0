import type { Tone } from "@/components/ui/badge";
import type { Import, ImportCounts, ImportReport } from "@/lib/client/studio/imports";
import { counted, listed } from "../../wording";

export const IMPORT_PATH = "/admin/settings/import";

export const STATES: Record<Import["state"], { label: string; tone: Tone }> = {
  running: { label: "Running", tone: "accent" },
  done: { label: "Done", tone: "success" },
  failed: { label: "Failed", tone: "danger" },
  stopped: { label: "Stopped", tone: "warning" },
  interrupted: { label: "Interrupted", tone: "warning" },
  undoing: { label: "Undoing", tone: "accent" },
  undone: { label: "Undone", tone: "neutral" },
};

export function isBusy({ state }: Pick<Import, "state">): boolean {
  return state === "running" || state === "undoing";
}

export function describeOutcome(
  { created, updated, refused }: ImportCounts,
  failure: Import["failure"],
): string {
  if (failure?.question && created + updated === 0) return `Asked: ${failure.question.text}`;
  const parts = Object.entries({ created, updated, refused }).filter(([, count]) => count > 0);
  return parts.map(([verb, count]) => `${count.toLocaleString("en")} ${verb}`).join(", ") || "Nothing new";
}

/** "58 articles and 12 tags", or nothing if the import makes no entry. */
export function describeNew({ types }: ImportReport): string {
  return listed(
    Object.entries(types).flatMap(([plural, { singular, published, draft, binned, added }]) => {
      const count = published + draft + binned + added;
      return count > 0 ? counted(count, singular, plural) : [];
    }),
  );
}
