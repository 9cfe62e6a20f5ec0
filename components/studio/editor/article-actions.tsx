import clsx from "clsx";
import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { LuEyeOff, LuGlobe, LuTrash2, LuUndo2 } from "react-icons/lu";
import { Button, buttonClass } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Time } from "@/components/ui/time";
import { SampleBadge } from "../badges";
import { useActions } from "../use-actions";
import { itemOf } from "../wording";
import type { Editor } from "./use-editor";

const ROW = "w-full justify-start gap-2";

/** What can be done to the article as a whole, besides saving and publishing it. */
export function ArticleActions({ editor, liveSlug }: { editor: Editor; liveSlug: string | null }): ReactNode {
  const { draft, saved, dirty, running, run } = editor;
  const { state, can, updatedBy } = saved.editorial ?? {};
  const router = useRouter();
  const act = useActions();
  const [discarding, setDiscarding] = useState(false);
  const [binning, startBinning] = useTransition();
  const isLive = state !== "draft";

  async function bin() {
    // Saved first, so that a restore brings back everything that was on the screen.
    if (dirty && !(await run("save"))) return;
    act("bin", {
      items: [itemOf("articles", draft.getState().saved)],
      onDone: () => router.replace("/admin/articles"),
    });
  }

  return (
    <div className="mt-6 border-t border-line pt-3">
      <div className="-mx-3">
        {isLive && liveSlug && (
          <a
            href={`/articles/${encodeURIComponent(liveSlug)}`}
            target="_blank"
            className={clsx(buttonClass("quiet"), ROW)}
          >
            <LuGlobe aria-hidden className="size-4" />
            View on the website
          </a>
        )}
        {can?.update && isLive && (state === "modified" || dirty) && (
          <Button variant="quiet" icon={LuUndo2} className={ROW} onClick={() => setDiscarding(true)}>
            Discard changes
          </Button>
        )}
        {can?.publish && isLive && (
          <Button
            variant="quiet"
            icon={LuEyeOff}
            className={ROW}
            busy={running === "unpublish"}
            onClick={() => run("unpublish")}
          >
            Unpublish
          </Button>
        )}
        {can?.bin && (
          <Button
            variant="quiet"
            icon={LuTrash2}
            className={ROW}
            busy={binning}
            onClick={() => startBinning(bin)}
          >
            Move to bin
          </Button>
        )}
      </div>
      <p className="mt-3 text-xs/5 wrap-anywhere text-muted">
        <SampleBadge of={saved} /> Edited <Time value={saved.updatedAt} recent /> by {updatedBy?.name}
      </p>
      {discarding && (
        <ConfirmDialog
          title="Discard changes?"
          confirmLabel="Discard changes"
          onConfirm={() => run("discard")}
          onClose={() => setDiscarding(false)}
        >
          The draft returns to the published version. Every change made since then is lost.
        </ConfirmDialog>
      )}
    </div>
  );
}
