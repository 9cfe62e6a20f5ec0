"use client";

import { useEffect, useRef, type ReactNode } from "react";
import type { Article } from "@/lib/client";
import { nameOf } from "../wording";
import { ArticleActions } from "./article-actions";
import { DetailsPanel } from "./details-panel";
import { EditorBar } from "./editor-bar";
import { EditorNotice } from "./editor-notice";
import { LeaveGuard } from "./leave-guard";
import { useBackup } from "./use-backup";
import { useEditor } from "./use-editor";
import { WritingArea } from "./writing-area";

interface ArticleEditorProps {
  article: Article;
  /** The published version's slug, which the draft's may have left behind. */
  liveSlug: string | null;
}

export function ArticleEditor({ article, liveSlug }: ArticleEditorProps): ReactNode {
  const editor = useEditor(article);
  const recovered = useBackup(editor.draft);
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    function saveByKeyboard(event: KeyboardEvent) {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== "s") return;
      event.preventDefault();
      form.current?.requestSubmit();
    }
    window.addEventListener("keydown", saveByKeyboard);
    return () => window.removeEventListener("keydown", saveByKeyboard);
  }, []);

  // A refused field may be far down the page.
  useEffect(() => form.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus(), [editor.errors]);

  return (
    <>
      <form
        ref={form}
        onSubmit={(event) => {
          event.preventDefault();
          void editor.run("save");
        }}
        className="@container flex min-h-dvh flex-col **:scroll-mt-20"
      >
        <h1 className="sr-only">{nameOf(editor.saved)}</h1>
        <div className="sticky top-0 z-20">
          <EditorBar
            editor={editor}
            onPublish={() => form.current?.reportValidity() && editor.run("publish")}
          />
          <div className="max-h-[60dvh] overflow-y-auto border-b border-line bg-surface p-3 empty:hidden">
            <EditorNotice editor={editor} recovered={recovered} />
          </div>
        </div>
        <div className="flex grow flex-col @4xl:flex-row">
          <WritingArea editor={editor} />
          <section
            id="details"
            aria-label="Details"
            className="shrink-0 border-line bg-canvas @max-4xl:border-t @4xl:w-76 @4xl:border-l"
          >
            <div className="mx-auto max-w-3xl p-4 pb-10 @2xl:@max-4xl:px-10 @4xl:sticky @4xl:top-14 @4xl:max-h-[calc(100dvh-3.5rem)] @4xl:overflow-y-auto @4xl:p-5">
              <DetailsPanel editor={editor} />
              <ArticleActions editor={editor} liveSlug={liveSlug} />
            </div>
          </section>
        </div>
      </form>
      <LeaveGuard editor={editor} />
    </>
  );
}
