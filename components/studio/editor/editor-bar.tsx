import clsx from "clsx";
import type { ReactNode } from "react";
import { LuArrowLeft } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { Button, buttonClass } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import type { PublicationState } from "@/lib/client";
import { StateBadge } from "../badges";
import { listPath } from "../content/addresses";
import { counted, inSentence } from "../wording";
import type { Command } from "./draft/saver";
import { isEmpty } from "./draft/values";
import type { Editor } from "./use-editor";

const STATE_AFTER: Partial<Record<Command, PublicationState>> = {
  publish: "published",
  unpublish: "draft",
  discard: "published",
};

interface EditorBarProps {
  editor: Editor;
  /** Review has not approved what is on the screen. */
  holdsPublishing: boolean;
  onCommand: (command: Command) => void;
  children: ReactNode;
}

function statusOf(editor: Editor): { text: string; isTrouble?: boolean } {
  const { draft, saver, entry, dirty, running, obstacle, clashes, can } = editor;
  if (!can.update) return { text: "Read only" };
  if (dirty && (obstacle || !isEmpty(clashes))) return { text: "Not saved", isTrouble: true };
  if (running && running !== "reload") return { text: "Saving…" };
  if (!dirty) return { text: entry ? "Saved" : "Not saved yet" };
  const isRefused = saver.autosaves && isEmpty(draft.sendable);
  if (isRefused)
    return { text: `${counted(Object.keys(draft.changes).length, "field")} not saved`, isTrouble: true };
  return { text: "Unsaved changes" };
}

export function EditorBar({ editor, holdsPublishing, onCommand, children }: EditorBarProps): ReactNode {
  const { type, entry, locale, saver, dirty, running, can } = editor;
  const state = entry?.editorial.state;
  const status = statusOf(editor);
  return (
    <div
      data-commands
      className="flex h-14 items-center gap-1 border-b border-line bg-surface pr-3 pl-1 md:pl-3 @lg:gap-2 @lg:pr-4"
    >
      {type.kind === "collectionType" && (
        <Link
          href={listPath(type, locale)}
          aria-label={`Back to ${inSentence(type.pluralLabel)}`}
          className={clsx(buttonClass("quiet"), "-mr-1 max-w-48")}
        >
          <LuArrowLeft aria-hidden className="size-4 shrink-0" />
          <span className="truncate @max-2xl:hidden">{type.pluralLabel}</span>
        </Link>
      )}
      <div className="flex min-w-0 grow items-start gap-x-3 gap-y-0.5 first:pl-3 @max-lg:flex-col @lg:items-center">
        <div className="flex gap-1 empty:hidden">
          {type.drafts && <StateBadge state={(running && STATE_AFTER[running]) || state} />}
          {locale && <Badge tone="accent">{locale}</Badge>}
        </div>
        <p
          role="status"
          aria-label="Save state"
          className={clsx(
            "max-w-full truncate text-xs",
            status.isTrouble ? "font-medium text-danger" : "text-muted",
          )}
        >
          {status.text}
        </p>
      </div>
      {children}
      {can.update && !saver.autosaves && (
        <Button
          variant={can.publish ? "secondary" : "primary"}
          title="Ctrl S or ⌘ S"
          aria-keyshortcuts="Control+S Meta+S"
          disabled={running === "save" || (entry !== null && !dirty)}
          onClick={() => onCommand("save")}
        >
          {type.drafts ? "Create draft" : "Save"}
        </Button>
      )}
      {can.publish && (
        <Button
          variant="primary"
          title={holdsPublishing ? "It needs approval first." : undefined}
          disabled={holdsPublishing || running === "publish" || (state === "published" && !dirty)}
          onClick={() => onCommand("publish")}
        >
          Publish
        </Button>
      )}
    </div>
  );
}
