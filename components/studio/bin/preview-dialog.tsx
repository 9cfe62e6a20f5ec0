import { useCallback, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { Time } from "@/components/ui/time";
import { useLoaded } from "@/components/ui/use-loaded";
import type { Article } from "@/lib/client";
import { api, reasonFor } from "../api";
import { StateBadge } from "../badges";
import { MarkdownPreview } from "../markdown-preview";
import { nameOf } from "../wording";
import type { BinEntry } from "./bin-query";
import type { EntryHandlers } from "./bin-table";
import { DocumentView } from "./document-view";

function ArticlePreview({ article }: { article: Article }) {
  const { cover, category, author, tags = [], excerpt, content, editorial } = article;
  const names = [author, category, ...tags].flatMap((term) => term?.name ?? []);
  return (
    <div className="space-y-4">
      <p className="text-sm text-muted">
        <StateBadge state={editorial?.state} /> <span className="ml-1">{names.join(" · ")}</span>
      </p>
      {cover && (
        <img
          src={cover.formats?.large?.url ?? cover.url}
          alt={cover.alternativeText ?? ""}
          className="max-h-56 w-full rounded-lg object-cover"
        />
      )}
      {excerpt && <p className="font-serif text-xl text-muted">{excerpt}</p>}
      <MarkdownPreview source={content ?? ""} />
    </div>
  );
}

function Contents({ type, item }: BinEntry) {
  const { data, error, loading } = useLoaded(useCallback(() => api.bin.open(item), [item]));
  if (loading) return <Skeleton label="Loading the preview" />;
  if (!data) {
    return (
      <Notice tone="danger" title="The preview could not be loaded.">
        {reasonFor(error)}
      </Notice>
    );
  }
  const isArticle = type.plugin === "publication" && type.route === "articles";
  return isArticle ? (
    <ArticlePreview article={data as unknown as Article} />
  ) : (
    <DocumentView shape={type} values={data} />
  );
}

interface PreviewDialogProps extends EntryHandlers {
  entry: BinEntry;
  onClose: () => void;
}

export function PreviewDialog({ entry, onRestore, onPurge, onClose }: PreviewDialogProps): ReactNode {
  const description = (
    <>
      Binned <Time value={entry.deleted_at} recent /> by {entry.deleted_by.name}
    </>
  );
  return (
    <Dialog wide title={nameOf(entry.item)} description={description} onClose={onClose}>
      <section
        aria-label="Preview"
        tabIndex={0}
        className="relative -mx-5 mt-4 overflow-y-auto border-y border-line p-5 -outline-offset-2 sm:-mx-6 sm:p-6"
      >
        <Contents {...entry} />
      </section>
      <DialogActions>
        {entry.editorial.can.purge && <Button onClick={() => onPurge(entry)}>Delete for ever</Button>}
        {entry.editorial.can.restore && (
          <Button variant="primary" onClick={() => onRestore(entry)}>
            Restore
          </Button>
        )}
      </DialogActions>
    </Dialog>
  );
}
