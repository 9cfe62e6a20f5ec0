import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { LuRefreshCw } from "react-icons/lu";
import type { MediaFile } from "@/lib/client";
import { reasonFor } from "../api";
import { useUnloadWarning } from "../use-unload-warning";
import { acceptOf, kindOf } from "./file-facts";
import { FileButton } from "./file-input";
import { uploadFile } from "./upload-file";
import { UploadProgress } from "./upload-list";

export function ReplaceButton({ file }: { file: MediaFile }): ReactNode {
  const router = useRouter();
  const [sent, setSent] = useState<number | null>(null);
  const [outcome, setOutcome] = useState<{ failure?: string }>();
  useUnloadWarning(sent !== null);

  async function replace([content]: File[]) {
    if (!content) return;
    setOutcome(undefined);
    setSent(0);
    try {
      await uploadFile(content, { replaces: file.id, onProgress: setSent });
      setOutcome({});
      router.refresh();
    } catch (error) {
      setOutcome({ failure: reasonFor(error) });
    } finally {
      setSent(null);
    }
  }

  return (
    <div className="flex items-center gap-3">
      <FileButton
        icon={LuRefreshCw}
        accept={acceptOf([kindOf(file)])}
        disabled={sent !== null}
        onFiles={replace}
      >
        Replace
      </FileButton>
      <div role="status" className="min-w-0 grow text-xs wrap-anywhere text-muted">
        {sent !== null ? (
          <UploadProgress name={file.name} sent={sent} />
        ) : outcome?.failure ? (
          <span className="text-danger">{outcome.failure}</span>
        ) : outcome ? (
          "Replaced everywhere. The earlier file is in the bin."
        ) : (
          "Changes it wherever it is used. The earlier file goes to the bin."
        )}
      </div>
    </div>
  );
}
