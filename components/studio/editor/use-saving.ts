import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { notify } from "@/components/ui/toaster";
import { onSignedInAgain } from "../api";
import { documentPath, titleOf } from "../content/addresses";
import { quoted } from "../wording";
import { startAutosave } from "./draft/autosave";
import type { Backups } from "./draft/backups";
import type { Draft } from "./draft/draft";
import type { Saver } from "./draft/saver";
import { isEmpty } from "./draft/values";

/** The parts of an editor that outlast its renders. */
export interface Session {
  draft: Draft;
  saver: Saver;
  backups: Backups;
}

/** Keeps a draft in step with the server and with this browser's storage, while the editor is open and just after. */
export function useSaving({ draft, saver, backups }: Session): void {
  const router = useRouter();

  useEffect(() => {
    const opened = draft.getState().entry;
    const listening = new AbortController();
    const { signal } = listening;
    const stopAutosave = startAutosave(draft, saver);
    const stopBackups = draft.subscribe(backups.keep);

    async function saveWhatIsPending() {
      if (saver.autosaves && !isEmpty(draft.sendable)) await saver.run("autosave");
    }
    async function resume() {
      await saver.run("reload");
      if (!saver.getState().obstacle) await saveWhatIsPending();
    }

    // The Back button shows a page as it was first loaded, and colleagues may have been at work since.
    void resume();
    const stopResuming = onSignedInAgain(resume);
    window.addEventListener("focus", resume, { signal });
    window.addEventListener("online", resume, { signal });
    document.addEventListener("visibilitychange", () => document.hidden && void saveWhatIsPending(), {
      signal,
    });

    async function close() {
      await saveWhatIsPending();
      await saver.idle;
      stopBackups();
      const isChanged = draft.getState().entry?.editorial.revision !== opened?.editorial.revision;
      // The screen that took this one's place may have been read before the last save.
      if (opened && isChanged && !saver.getState().obstacle) router.refresh();
      if (!backups.isKept) return;
      notify({
        title: `Your unsaved changes to ${quoted({ name: titleOf(draft.type, draft.values) })} are kept in this browser.`,
        action: { label: "Open", run: () => router.push(documentPath(draft.type, saver.address)) },
      });
    }

    return () => {
      listening.abort();
      stopResuming();
      stopAutosave();
      void close();
    };
  }, [draft, saver, backups, router]);
}
