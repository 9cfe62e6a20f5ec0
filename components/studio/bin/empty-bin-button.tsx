"use client";

import { useRouter } from "next/navigation";
import { startTransition, useState, useTransition, type ReactNode } from "react";
import { LuTrash2 } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { notify, notifyFailure } from "@/components/ui/toaster";
import { api, reasonFor } from "../api";
import { isCutOff } from "../batch";
import { tallyBin } from "../shell/counts";
import { useStudio } from "../shell/studio-context";
import { counted, describeTally, PLURALS, totalOf, type Tally } from "../wording";

interface EmptyBinButtonProps {
  /** The server's time when it last rendered the page. */
  loadedAt: string;
  tally: Tally;
  /** Called inside the transition that empties the bin, to show the effect at once. */
  onEmptying: (before: string) => void;
}

export function EmptyBinButton({ loadedAt, tally, onEmptying }: EmptyBinButtonProps): ReactNode {
  const router = useRouter();
  const { session, shiftCounts } = useStudio();
  const [busy, start] = useTransition();
  const [doomed, setDoomed] = useState<Tally>();
  // A search or a restore renders the page again, but shows only part of what has arrived: the time stays.
  const [cutoff, setCutoff] = useState<string | null>(loadedAt);
  if (cutoff === null) setCutoff(loadedAt);
  const before = cutoff ?? loadedAt;
  const purgeable = PLURALS.filter((plural) => session.rights[plural]?.purge);

  function startAfresh() {
    startTransition(() => {
      setCutoff(null);
      router.refresh();
    });
  }

  function fail(error: unknown) {
    notifyFailure({ title: "The bin could not be emptied.", details: [reasonFor(error)] });
    if (!isCutOff(error)) router.refresh();
  }

  /** Counts again, because colleagues may have restored or deleted some since the page was loaded. */
  async function ask() {
    const found = await tallyBin(api, purgeable, before);
    if (totalOf(found) > 0) return setDoomed(found);
    notify({ title: "Nothing was deleted: the bin has changed since you opened it. This is how it is now." });
    startAfresh();
  }

  async function empty(expected: Tally) {
    onEmptying(before);
    shiftCounts({ articles: 0, bin: -totalOf(expected) });
    const purged: Tally = {};
    for (const plural of purgeable) {
      if (expected[plural]) purged[plural] = await api.collection(plural).emptyBin({ before });
    }
    notify({ title: `${describeTally(purged) || "Nothing"} deleted for ever.` });
    startAfresh();
  }

  if (!purgeable.some((plural) => tally[plural])) return null;
  return (
    <>
      <Button icon={LuTrash2} busy={busy} onClick={() => start(() => ask().catch(fail))}>
        Empty bin
      </Button>
      {doomed && (
        <ConfirmDialog
          title="Empty the bin?"
          confirmLabel={`Delete ${counted(totalOf(doomed), "item")}`}
          onConfirm={() => start(() => empty(doomed).catch(fail))}
          onClose={() => setDoomed(undefined)}
        >
          {describeTally(doomed)} will be deleted for ever. This cannot be undone. Anything binned since you
          opened this page stays.
        </ConfirmDialog>
      )}
    </>
  );
}
