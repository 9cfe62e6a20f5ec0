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
import { nameOf, type Plural } from "../wording";
import type { BinEntry } from "./bin-query";
import type { EntryHandlers } from "./bin-table";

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

function Contents({ plural, documentId }: { plural: Plural; documentId: string }) {
  const load = useCallback(async (): Promise<BinEntry | undefined> => {
    const populate = plural === "articles" ? ["cover", "category", "tags", "author"] : undefined;
    const query = { filters: { documentId: { $eq: documentId } }, populate, withEditorial: true };
    return (await api.collection(plural).findInBin(query)).data[0];
  }, [plural, documentId]);
  const { data: entry, error, loading } = useLoaded(load);

  if (loading) return <Skeleton label="Loading the preview" />;
  if (!entry) {
    return (
      <Notice tone="danger" title="The preview could not be loaded.">
        {error ? reasonFor(error) : "This is no longer in the bin."}
      </Notice>
    );
  }
  if ("content" in entry) return <ArticlePreview article={entry} />;
  return <p className="text-sm/6">{entry.description || "It has no description."}</p>;
}

interface PreviewDialogProps extends EntryHandlers {
  plural: Plural;
  entry: BinEntry;
  onClose: () => void;
}

export function PreviewDialog({ plural, entry, onRestore, onPurge, onClose }: PreviewDialogProps): ReactNode {
  const description = (
    <>
      Binned <Time value={entry.deleted_at} recent /> by {entry.deleted_by.name}
    </>
  );
  return (
    <Dialog wide={plural === "articles"} title={nameOf(entry)} description={description} onClose={onClose}>
      <section
        aria-label="Preview"
        tabIndex={0}
        className="relative -mx-5 mt-4 overflow-y-auto border-y border-line p-5 -outline-offset-2 sm:-mx-6 sm:p-6"
      >
        <Contents plural={plural} documentId={entry.documentId} />
      </section>
      <DialogActions>
        {entry.editorial?.can.purge && <Button onClick={() => onPurge(entry)}>Delete for ever</Button>}
        {entry.editorial?.can.restore && (
          <Button variant="primary" onClick={() => onRestore(entry)}>
            Restore
          </Button>
        )}
      </DialogActions>
    </Dialog>
  );
}
