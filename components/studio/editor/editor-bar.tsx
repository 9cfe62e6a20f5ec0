import clsx from "clsx";
import type { ReactNode } from "react";
import { LuArrowLeft } from "react-icons/lu";
import { Button, buttonClass } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import type { PublicationState } from "@/lib/client";
import { StateBadge } from "../badges";
import type { Command, Editor } from "./use-editor";

const STATE_AFTER: Partial<Record<Command, PublicationState>> = {
  publish: "published",
  unpublish: "draft",
  discard: "published",
};

export function EditorBar({ editor, onPublish }: { editor: Editor; onPublish: () => void }): ReactNode {
  const { saved, dirty, running } = editor;
  const { state, can } = saved.editorial ?? {};
  const status = dirty ? "Unsaved changes" : "Saved";
  return (
    <div className="flex h-14 items-center gap-2 border-b border-line bg-surface pr-4 pl-1 md:pl-3">
      <Link
        href="/admin/articles"
        aria-label="Back to articles"
        className={clsx(buttonClass("quiet"), "-mr-1")}
      >
        <LuArrowLeft aria-hidden className="size-4" />
        <span className="@max-2xl:hidden">Articles</span>
      </Link>
      <div className="flex min-w-0 grow items-start gap-x-3 gap-y-0.5 @max-lg:flex-col @lg:items-center">
        <StateBadge state={(running && STATE_AFTER[running]) || state} />
        <p role="status" className="max-w-full truncate text-xs text-muted">
          {running ? "Saving…" : status}
        </p>
      </div>
      {can?.update && (
        <Button type="submit" title="Ctrl S or ⌘ S" aria-keyshortcuts="Control+S Meta+S">
          Save draft
        </Button>
      )}
      {can?.publish && (
        <Button
          variant="primary"
          disabled={running === "publish" || (state === "published" && !dirty)}
          onClick={onPublish}
        >
          Publish
        </Button>
      )}
    </div>
  );
}
