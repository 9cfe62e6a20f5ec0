"use client";

import { useState, type ReactNode } from "react";
import { LuShare2, LuX } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { ListingPreviews } from "./listing-previews";
import { PageFrame } from "./page-frame";
import { ShareDialog } from "./share-dialog";

const VIEWS = ["Page", "Phone", "Search and social"] as const;

interface ArticlePreviewProps {
  documentId: string;
  /** Anything that changes with each save, which the previews then follow. */
  savedAt: string | number;
  onClose: () => void;
}

/** The saved draft as readers will meet it. It fills its parent. */
export function ArticlePreview({ documentId, savedAt, onClose }: ArticlePreviewProps): ReactNode {
  const [view, setView] = useState<(typeof VIEWS)[number]>("Page");
  const [sharing, setSharing] = useState(false);
  const path = `/preview/draft/${documentId}`;

  return (
    <section aria-label="Preview" className="@container flex size-full min-w-0 flex-col bg-sunken">
      {/* On a phone, the pane is the whole screen. */}
      <h1 className="sr-only">Preview</h1>
      <div className="flex items-center gap-1 border-b border-line bg-surface px-3 py-1.5">
        <div role="group" aria-label="Preview as" className="mr-auto flex rounded-lg bg-sunken p-0.5">
          {VIEWS.map((option) => (
            <button
              key={option}
              type="button"
              aria-pressed={view === option}
              onClick={() => setView(option)}
              className="h-7 rounded-md px-2.5 text-[0.8125rem] font-medium whitespace-nowrap text-muted hover:text-ink aria-pressed:bg-surface aria-pressed:text-ink aria-pressed:shadow-xs"
            >
              {option}
            </button>
          ))}
        </div>
        <Button variant="quiet" icon={LuShare2} onClick={() => setSharing(true)}>
          <span className="@max-md:sr-only">Share</span>
        </Button>
        <IconButton label="Close the preview" icon={LuX} onClick={onClose} />
      </div>
      {view === "Search and social" ? (
        <ListingPreviews path={path} savedAt={savedAt} />
      ) : (
        <PageFrame path={path} savedAt={savedAt} asPhone={view === "Phone"} />
      )}
      {sharing && <ShareDialog documentId={documentId} onClose={() => setSharing(false)} />}
    </section>
  );
}
