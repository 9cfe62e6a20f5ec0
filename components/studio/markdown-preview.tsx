"use client";

import { lazy, Suspense, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";

function Unavailable(): ReactNode {
  return (
    <Notice tone="warning" title="The preview could not be loaded.">
      Check your connection, then reload the page.
    </Notice>
  );
}

// The parser and highlighter are large, so they load on first use. If that fails, the screen must stay.
const Markdown = lazy<(props: { source: string }) => ReactNode>(() =>
  import("@/components/markdown/markdown").then(
    (module) => ({ default: module.Markdown }),
    () => ({ default: Unavailable }),
  ),
);

export function MarkdownPreview({ source }: { source: string }): ReactNode {
  if (!source.trim()) return <p className="text-sm text-muted">Nothing has been written yet.</p>;
  return (
    <Suspense fallback={<Skeleton label="Loading the preview" />}>
      <Markdown source={source} />
    </Suspense>
  );
}
