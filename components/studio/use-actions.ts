import { useRouter } from "next/navigation";
import { startTransition } from "react";
import { notify, notifyFailure } from "@/components/ui/toaster";
import type { Clash, DocumentAddress, StudioModel } from "@/lib/client";
import { api, clashesOf, reasonFor } from "./api";
import { forEachItem, isCutOff, reportFailures, type Outcome } from "./batch";
import { typeAt } from "./content/addresses";
import { useModel } from "./content/model-context";
import type { Counts } from "./shell/counts";
import { useStudio } from "./shell/studio-context";
import { describeItems, subjectOf, type Item } from "./wording";

interface Plan {
  items: Item[];
  /** Sets `useOptimistic` state. It gives way to the server's when the action ends, well or badly. */
  optimistically?: () => void;
  /** Finds more items for the same action, once these have had it. One Undo covers both. */
  andThen?: () => Promise<Item[]>;
  onDone?: (done: Item[]) => void;
  /** Hears how each item fared. */
  onOutcome?: (outcome: Outcome) => void;
  /** Takes over a restore that clashes, which is otherwise reported like any failure. */
  onClash?: (clashes: Clash[]) => void;
}

interface Verb {
  participle: string;
  request: (address: DocumentAddress & { documentId: string }) => Promise<unknown>;
  /** What each item adds to the live documents and to the bin. */
  moves: { live: number; bin: number };
  undo?: Verb;
}

const restore: Verb = {
  participle: "restored",
  request: ({ type, ...address }) => api.bin.restore({ ...address, route: type.route }),
  moves: { live: 1, bin: -1 },
};

const VERBS = {
  restore,
  bin: {
    participle: "moved to the bin",
    request: (address) => api.content.act(address, "soft-delete"),
    moves: { live: -1, bin: 1 },
    undo: restore,
  },
  purge: {
    participle: "deleted for ever",
    request: ({ type, ...address }) => api.bin.purge({ ...address, route: type.route }),
    moves: { live: 0, bin: -1 },
  },
  publish: {
    participle: "published",
    request: (address) => api.content.act(address, "publish"),
    moves: { live: 0, bin: 0 },
  },
  unpublish: {
    participle: "unpublished",
    request: (address) => api.content.act(address, "unpublish"),
    moves: { live: 0, bin: 0 },
  },
} satisfies Record<string, Verb>;

function changeOfCounts({ moves }: Verb, items: Item[]): Counts {
  const articles = items.filter(({ route }) => route === "articles");
  return { articles: moves.live * articles.length, bin: moves.bin * items.length };
}

async function carryOut(model: StudioModel, verb: Verb, { items, andThen }: Plan): Promise<Outcome> {
  const { participle } = verb;
  const request = ({ route, documentId, locale }: Item) =>
    verb.request({ type: typeAt(model, route) ?? { route, kind: "collectionType" }, documentId, locale });
  const first = await forEachItem(items, request);
  if (!andThen || first.done.length === 0) return first;
  const more = await andThen().catch((error: unknown) => {
    notifyFailure({ title: `Not everything was ${participle}.`, details: [reasonFor(error)] });
    return [];
  });
  const second = await forEachItem(more, request);
  return { done: [...first.done, ...second.done], failed: [...first.failed, ...second.failed] };
}

/** Acts on documents: shows the effect at once, sends the requests, reports, and reloads the screen. */
export function useActions(): (verb: keyof typeof VERBS, plan: Plan) => void {
  const router = useRouter();
  const model = useModel();
  const { shiftCounts } = useStudio();

  function perform(verb: Verb, plan: Plan) {
    const { items, optimistically, onDone, onOutcome, onClash } = plan;
    startTransition(async () => {
      optimistically?.();
      shiftCounts(changeOfCounts(verb, items));
      const { done, failed } = await carryOut(model, verb, plan);

      const clashes = clashesOf(failed[0]?.error);
      if (clashes && onClash) onClash(clashes);
      else reportFailures(model, failed, verb.participle);
      if (done.length > 0) {
        const { undo } = verb;
        notify({
          title: `${describeItems(model, done)} ${verb.participle}.`,
          about: subjectOf(done),
          action: undo && { label: "Undo", run: () => perform(undo, { items: done.toReversed() }) },
        });
      }
      startTransition(() => {
        if (done.length > 0) onDone?.(done);
        onOutcome?.({ done, failed });
        // Reloading while cut off would replace the screen with the browser's error page.
        if (!failed.some(({ error }) => isCutOff(error))) router.refresh();
      });
    });
  }

  return (verb, plan) => perform(VERBS[verb], plan);
}
