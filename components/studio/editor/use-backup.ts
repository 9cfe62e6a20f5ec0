import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useState } from "react";
import { notify } from "@/components/ui/toaster";
import { articlePath } from "../articles/article-query";
import { useStudio } from "../shell/studio-context";
import { quoted } from "../wording";
import type { ArticleDraft, DraftState } from "./article-draft";
import { changesTo, fieldsOf } from "./article-values";

type Backup = Pick<DraftState, "edits" | "revision">;

function read(key: string): Backup | null {
  try {
    const backup = JSON.parse(localStorage.getItem(key) ?? "null");
    return backup?.edits ? backup : null;
  } catch {
    return null;
  }
}

/** Answers false where storage is full or switched off. */
function write(key: string, backup: Backup | null): boolean {
  try {
    if (backup) localStorage.setItem(key, JSON.stringify(backup));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

/**
 * Keeps unsaved changes in the browser and puts them back on the next visit. This covers the ways out
 * that no page can hold up: the Back button, and a crash. Answers whether some have been put back.
 */
export function useBackup(draft: ArticleDraft): boolean {
  const router = useRouter();
  const userId = useStudio().session.user.id;
  const [recovered, setRecovered] = useState(false);

  const sayKept = useEffectEvent(() => {
    const { saved } = draft.getState();
    notify({
      title: `Your unsaved changes to ${quoted(saved)} are kept in this browser.`,
      action: { label: "Open", run: () => router.push(articlePath(saved)) },
    });
  });

  useEffect(() => {
    const { saved } = draft.getState();
    const key = `masthead:unsaved:${userId}:${saved.documentId}`;
    const found = read(key);
    const lost = found ? changesTo(saved, found.edits) : {};
    let recovering = fieldsOf(lost).length > 0;
    let kept = false;

    const unsubscribe = draft.subscribe(() => {
      const edits = draft.changes;
      const dirty = fieldsOf(edits).length > 0;
      kept = write(key, dirty ? { edits, revision: draft.getState().revision } : null) && dirty;
      recovering &&= dirty;
      setRecovered(recovering);
    });
    // With their own revision, so that saving them cannot silently overwrite what was saved since.
    if (recovering) draft.edit(lost, found?.revision);
    else write(key, null);

    return () => {
      unsubscribe();
      if (kept) sayKept();
    };
  }, [draft, userId]);

  return recovered;
}
