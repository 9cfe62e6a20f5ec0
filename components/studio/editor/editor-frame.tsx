import clsx from "clsx";
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";
import { HistoryButton } from "../history/history-button";
import { Presence } from "../live/presence";
import { ReviewPanel } from "../review/review-panel";
import { SchedulePanel } from "../schedule/schedule-panel";
import { ClashNotice } from "./clash-notice";
import { DocumentActions } from "./document-actions";
import type { Command } from "./draft/saver";
import { EditorBar } from "./editor-bar";
import { LeaveGuard } from "./leave-guard";
import { LocalePanel } from "./locale-panel";
import { ObstacleNotice } from "./obstacle-notice";
import { RecoveryNotice } from "./recovery-notice";
import type { Editor } from "./use-editor";

interface EditorFrameProps {
  editor: Editor;
  /** In the bar, before Publish. */
  barActions?: ReactNode;
  /** In the side column. */
  panels?: ReactNode;
  /** Beside the form, in place of the side column. On a narrow screen it covers the form. */
  pane?: ReactNode;
  children: ReactNode;
}

/** What surrounds the form of every type: the bar, the notices and the side column. */
export function EditorFrame({ editor, barActions, panels, pane, children }: EditorFrameProps): ReactNode {
  const { saver, can, document } = editor;
  const frame = useRef<HTMLDivElement>(null);
  const hydrated = useHydrated();
  const [{ holdsPublishing }, setReview] = useState({ holdsPublishing: false });

  async function give(command: Command) {
    if (await saver.run(command)) return;
    // A refused field may be far down the page.
    requestAnimationFrame(() =>
      frame.current?.querySelector<HTMLElement>("[aria-invalid], [data-refused]")?.focus(),
    );
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== "s") return;
    event.preventDefault();
    // Writers press this in mid-sentence, so a refusal must not take the caret elsewhere.
    if (can.update) void saver.run("save");
  });
  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);

  return (
    <div ref={frame} className="@container flex min-h-dvh flex-col **:scroll-mt-20">
      <div className="sticky top-0 z-20">
        <EditorBar editor={editor} holdsPublishing={holdsPublishing} onCommand={give}>
          {document && <Presence route={document.route} documentId={document.documentId} />}
          {document && <HistoryButton document={document} onRestored={() => saver.run("reload")} />}
          {barActions}
        </EditorBar>
        <div className="max-h-[60dvh] space-y-2 overflow-y-auto border-b border-line bg-surface p-3 empty:hidden">
          <ObstacleNotice editor={editor} />
          <ClashNotice editor={editor} />
          {hydrated && can.update && <RecoveryNotice editor={editor} />}
        </div>
      </div>
      <div className="flex grow flex-col @4xl:flex-row">
        <div className={clsx("min-w-0 grow @4xl:basis-0", pane && "@max-4xl:hidden")}>{children}</div>
        {pane && (
          <div className="sticky top-14 h-[calc(100dvh-3.5rem)] border-line @4xl:w-1/2 @4xl:border-l">
            {pane}
          </div>
        )}
        <section
          id="details"
          aria-label="Details"
          hidden={Boolean(pane)}
          className="shrink-0 border-line bg-canvas @max-4xl:border-t @4xl:w-76 @4xl:border-l"
        >
          <div className="relative mx-auto max-w-3xl divide-y divide-line px-4 pb-6 *:py-4 @2xl:@max-4xl:px-10 @4xl:sticky @4xl:top-14 @4xl:max-h-[calc(100dvh-3.5rem)] @4xl:overflow-y-auto @4xl:px-5">
            <LocalePanel editor={editor} />
            {document && <ReviewPanel document={document} onChange={setReview} />}
            {document && <SchedulePanel document={document} />}
            {panels}
            <DocumentActions editor={editor} />
          </div>
        </section>
      </div>
      <LeaveGuard editor={editor} />
    </div>
  );
}
