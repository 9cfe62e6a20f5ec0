import type { ReactNode } from "react";
import { LuImages, LuSearchX } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { LibraryParams, LibraryView } from "./library-query";

interface NoFilesProps {
  params: LibraryParams;
  view: LibraryView;
  mayUpload: boolean;
  heading?: "h2" | "h3";
  show: (change: Partial<LibraryParams>) => void;
}

export function NoFiles({ params, view, mayUpload, heading, show }: NoFilesProps): ReactNode {
  if (params.q || params.kind) {
    const clear = <Button onClick={() => show({ q: "", kind: "" })}>Clear the search</Button>;
    return (
      <EmptyState icon={LuSearchX} heading={heading} title="No files match" action={clear}>
        A search looks at names, alt texts and captions, in every folder.
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={LuImages}
      heading={heading}
      title={view.folders.length > 0 ? "No files here" : "No files yet"}
    >
      {mayUpload ? "Drop files here, or choose Upload." : "Whatever is uploaded appears here."}
    </EmptyState>
  );
}
