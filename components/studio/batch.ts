import { notifyFailure } from "@/components/ui/toaster";
import type { StudioModel } from "@/lib/client";
import { failedWith, reasonFor, UNREACHABLE } from "./api";
import { describeItems, quoted, type Item } from "./wording";

export interface Failure {
  item: Item;
  error: unknown;
}

export interface Outcome {
  done: Item[];
  failed: Failure[];
}

/** Whether an error says nothing about the item, because the server or the sign-in is gone. */
export function isCutOff(error: unknown): boolean {
  return failedWith(error, UNREACHABLE, 401, 502, 503, 504);
}

/** Acts on each item in turn. One refusal does not stop the others; being cut off fails all that remain. */
export async function forEachItem(items: Item[], act: (item: Item) => Promise<unknown>): Promise<Outcome> {
  const outcome: Outcome = { done: [], failed: [] };
  for (const item of items) {
    const last = outcome.failed.at(-1);
    try {
      if (last && isCutOff(last.error)) throw last.error;
      await act(item);
      outcome.done.push(item);
    } catch (error) {
      outcome.failed.push({ item, error });
    }
  }
  return outcome;
}

/** Says which items could not be `participle` ("published"), and why. */
export function reportFailures(model: StudioModel, failed: Failure[], participle: string): void {
  if (failed.length === 0) return;
  const details = failed.map(({ item, error }) =>
    failed.length === 1 || isCutOff(error) ? reasonFor(error) : `${quoted(item)}: ${reasonFor(error)}`,
  );
  notifyFailure({
    title: `${describeItems(
      model,
      failed.map(({ item }) => item),
    )} could not be ${participle}.`,
    details: [...new Set(details)],
  });
}
