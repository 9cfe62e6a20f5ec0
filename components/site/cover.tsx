import clsx from "clsx";
import type { ReactNode } from "react";
import { focusOf } from "@/components/ui/focal-point";
import type { MediaFile } from "@/lib/client";

function srcSetOf(file: MediaFile): string | undefined {
  // Smaller copies of a GIF would stand still.
  if (!file.formats || !file.width || file.mime === "image/gif") return undefined;
  return [...Object.values(file.formats), file].map(({ url, width }) => `${url} ${width}w`).join(", ");
}

interface CoverProps {
  file: MediaFile;
  /** How wide the picture is drawn, as in the `sizes` attribute. */
  sizes: string;
  /** For the picture at the top of a page, which should load before anything else. */
  isFirst?: boolean;
  className?: string;
}

export function Cover({ file, sizes, isFirst = false, className }: CoverProps): ReactNode {
  return (
    <img
      src={file.url}
      srcSet={srcSetOf(file)}
      sizes={sizes}
      width={file.width ?? undefined}
      height={file.height ?? undefined}
      alt={file.alternativeText ?? ""}
      loading={isFirst ? "eager" : "lazy"}
      fetchPriority={isFirst ? "high" : "low"}
      style={focusOf(file)}
      className={clsx("w-full bg-sunken object-cover", className)}
    />
  );
}
