import clsx from "clsx";
import type { ReactNode } from "react";
import { focusOf } from "@/components/ui/focal-point";
import type { MediaFile } from "@/lib/client";

function srcSetOf({ url, width, height, mime, formats }: MediaFile): string | undefined {
  // Smaller copies of a GIF would stand still.
  if (!formats || !width || !height || mime === "image/gif") return undefined;
  // A file from Strapi may have crops among its sizes. Rounding puts a true copy at most a pixel off.
  const copies = Object.values(formats).filter(
    (copy) => Math.abs(copy.width * height - copy.height * width) <= Math.max(width, height),
  );
  return [...copies, { url, width }].map((copy) => `${copy.url} ${copy.width}w`).join(", ");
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
