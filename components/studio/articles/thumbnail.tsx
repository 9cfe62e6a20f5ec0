import type { ReactNode } from "react";
import { LuFileText } from "react-icons/lu";
import type { MediaFile } from "@/lib/client";

export function Thumbnail({ cover }: { cover: MediaFile | null | undefined }): ReactNode {
  return (
    <span className="grid h-8 w-11 shrink-0 place-items-center overflow-hidden rounded-md bg-sunken text-muted">
      {cover ? (
        <img
          src={cover.formats?.thumbnail?.url ?? cover.url}
          alt=""
          loading="lazy"
          className="h-8 w-11 object-cover"
        />
      ) : (
        <LuFileText aria-hidden className="size-3.5" />
      )}
    </span>
  );
}
