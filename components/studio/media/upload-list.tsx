import type { ReactNode } from "react";
import { LuRotateCw, LuX } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import type { Uploads } from "./use-uploads";

export function UploadProgress({ name, sent }: { name: string; sent: number | null }): ReactNode {
  const percent = Math.round((sent ?? 0) * 100);
  return (
    <div className="flex items-center gap-3 text-xs text-muted tabular-nums">
      <div
        role="progressbar"
        aria-label={`Uploading ${name}`}
        aria-valuenow={percent}
        className="h-1.5 grow overflow-hidden rounded-full bg-line"
      >
        <div className="h-full bg-accent transition-[width]" style={{ width: `${percent}%` }} />
      </div>
      <span className="w-16 text-right">
        {sent === null ? "Waiting" : sent === 1 ? "Processing" : `${percent}%`}
      </span>
    </div>
  );
}

export function UploadList({ uploads }: { uploads: Uploads }): ReactNode {
  if (uploads.list.length === 0) return null;
  return (
    <ul
      aria-label="Uploads"
      className="mt-3 max-h-56 shrink-0 divide-y divide-line overflow-y-auto rounded-xl border border-line"
    >
      {uploads.list.map((upload) => {
        const { key, file, sent, failure } = upload;
        return (
          <li key={key} className="flex items-center gap-1 py-1.5 pr-1.5 pl-3 text-sm">
            <div className="min-w-0 grow pr-2">
              <p className="truncate font-medium">{file.name}</p>
              {failure ? (
                <p role="alert" className="text-xs wrap-anywhere text-danger">
                  {failure}
                </p>
              ) : (
                <UploadProgress name={file.name} sent={sent} />
              )}
            </div>
            {failure && (
              <IconButton
                label={`Try ${file.name} again`}
                icon={LuRotateCw}
                onClick={() => uploads.retry(upload)}
              />
            )}
            <IconButton
              label={`${failure ? "Dismiss" : "Cancel"} ${file.name}`}
              icon={LuX}
              onClick={() => uploads.cancel(upload)}
            />
          </li>
        );
      })}
    </ul>
  );
}
