"use client";

import { useRouter } from "next/navigation";
import { startTransition, useState, useTransition, type ReactNode } from "react";
import { LuTrash2 } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { notify, notifyFailure } from "@/components/ui/toaster";
import type { Tally } from "@/lib/client";
import { api, reasonFor } from "../api";
import { isCutOff } from "../batch";
import { useModel } from "../content/model-context";
import { BinReferrers } from "../references/referrers";
import { useStudio } from "../shell/studio-context";
import { counted } from "../wording";
import { describeTally, purgeable, totalOf } from "./tally";

interface EmptyBinButtonProps {
  /** The server's time when it last rendered the page. */
  loadedAt: string;
  tally: Tally;
  /** Called inside the transition that empties the bin, to show the effect at once. */
  onEmptying: (before: string) => void;
}

export function EmptyBinButton({ loadedAt, tally, onEmptying }: EmptyBinButtonProps): ReactNode {
  const router = useRouter();
  const model = useModel();
  const { shiftCounts } = useStudio();
  const [busy, start] = useTransition();
  const [doomed, setDoomed] = useState<Tally>();
  // A search or a restore renders the page again, but shows only part of what has arrived: the time stays.
  const [cutoff, setCutoff] = useState<string | null>(loadedAt);
  if (cutoff === null) setCutoff(loadedAt);
  const before = cutoff ?? loadedAt;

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
    const found = purgeable(model, await api.bin.tally(before));
    if (totalOf(found) > 0) return setDoomed(found);
    notify({ title: "Nothing was deleted: the bin has changed since you opened it. This is how it is now." });
    startAfresh();
  }

  async function empty(expected: Tally) {
    onEmptying(before);
    shiftCounts({ articles: 0, bin: -totalOf(expected) });
    const purged: Tally = {};
    for (const route of Object.keys(expected)) purged[route] = await api.bin.empty(route, before);
    notify({ title: `${describeTally(model, purged) || "Nothing"} deleted for ever.` });
    startAfresh();
  }

  if (totalOf(purgeable(model, tally)) === 0) return null;
  return (
    <>
      <Button icon={LuTrash2} busy={busy} onClick={() => start(() => ask().catch(fail))}>
        Empty bin
      </Button>
      {doomed && (
        <ConfirmDialog
          title="Empty the bin?"
          confirmLabel={`Delete ${counted(totalOf(doomed), "item")}`}
          details={<BinReferrers until={before} />}
          onConfirm={() => start(() => empty(doomed).catch(fail))}
          onClose={() => setDoomed(undefined)}
        >
          {describeTally(model, doomed)} will be deleted for ever. This cannot be undone. Anything binned
          since you opened this page stays.
        </ConfirmDialog>
      )}
    </>
  );
}
