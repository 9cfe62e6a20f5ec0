import { useState, type ReactNode } from "react";
import { LuRotateCcw } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import type { Omission, Version } from "@/lib/client";
import { api } from "../api";
import { LoadFailureNotice } from "../load-failure-notice";
import { savedRevision, type OpenDocument } from "../open-document";
import { useSubmit } from "../use-submit";
import { Comparison } from "./comparison";
import { useVersions } from "./use-versions";
import { VersionList } from "./version-list";

interface HistoryDialogProps {
  document: OpenDocument;
  onRestored: (leftOut: Omission[]) => void;
  onClose: () => void;
}

export function HistoryDialog({ document, onRestored, onClose }: HistoryDialogProps): ReactNode {
  const history = useVersions(document);
  const { versions, error, loadOlder } = history;
  const [chosen, choose] = useState<Version>();
  const selected = chosen ?? versions[0];
  const { onSubmit, busy, failure } = useSubmit(async () => {
    if (selected) onRestored(await api.history.restore(document, selected.id, await savedRevision(document)));
  });

  const restore = document.editorial.can.update && (
    <form onSubmit={onSubmit}>
      <Button
        type="submit"
        variant="primary"
        icon={LuRotateCcw}
        busy={busy}
        disabled={selected === versions[0]}
      >
        {document.drafts ? "Restore as the draft" : "Restore and make live"}
      </Button>
    </form>
  );
  return (
    <Dialog title="History" wide="screen" onClose={onClose}>
      <div className="mt-2 space-y-2 empty:hidden">
        {error !== undefined && <LoadFailureNotice what="The history" error={error} onRetry={loadOlder} />}
        {failure && (
          <Notice tone="danger" title="The version was not restored.">
            {failure}
          </Notice>
        )}
        {!selected && error === undefined && <Skeleton label="Loading the history" />}
      </div>
      {selected && (
        <div className="-mx-1 mt-2 flex min-h-0 grow flex-col md:grid md:grid-cols-[18rem_1fr] md:grid-rows-1">
          <VersionList document={document} history={history} selected={selected} onSelect={choose} />
          <Comparison document={document} versions={versions} selected={selected} action={restore} />
        </div>
      )}
    </Dialog>
  );
}
