import type { MediaFile } from "@/lib/client";
import type { MediaKind } from "@/lib/client/studio/media-library";

export const FILE_UID = "plugin::upload.file";

export const KINDS: Record<MediaKind, { label: string; accept: string }> = {
  images: { label: "Images", accept: "image/*" },
  videos: { label: "Videos", accept: "video/*" },
  audios: { label: "Audio", accept: "audio/*" },
  files: { label: "Documents", accept: "" },
};

export function kindOf({ mime }: Pick<MediaFile, "mime">): MediaKind {
  if (mime.startsWith("image/")) return "images";
  if (mime.startsWith("video/")) return "videos";
  return mime.startsWith("audio/") ? "audios" : "files";
}

/** The `accept` of a file input. Documents can be of any type, so with them it accepts all. */
export function acceptOf(kinds: readonly MediaKind[] | undefined): string | undefined {
  return !kinds?.length || kinds.includes("files")
    ? undefined
    : kinds.map((kind) => KINDS[kind].accept).join();
}

export function describeSize(kilobytes: number): string {
  return kilobytes >= 1000
    ? `${(kilobytes / 1000).toFixed(1)} MB`
    : `${Math.max(1, Math.round(kilobytes))} kB`;
}

/** "JPG · 1200 × 800 · 214 kB". */
export function describeFile(file: MediaFile): string {
  const { ext, width, height } = file;
  return [ext.slice(1).toUpperCase(), width && `${width} × ${height}`, describeSize(file.size)]
    .filter(Boolean)
    .join(" · ");
}
