import type { Json } from "./model/values";

interface ImageFormat {
  name: string;
  hash: string;
  ext: string;
  mime: string;
  url: string;
  width: number;
  height: number;
  /** In kilobytes. */
  size: number;
}

/** Smaller copies of an image; each exists only if the original is larger. */
export type ImageFormats = Partial<Record<"thumbnail" | "small" | "medium" | "large", ImageFormat>>;

export interface MediaFile {
  id: number;
  documentId: string;
  createdAt: string;
  updatedAt: string;
  publishedAt: string;
  name: string;
  alternativeText: string | null;
  caption: string | null;
  /** What a crop must keep, in percent from the left and from the top. */
  focalPoint: { x: number; y: number } | null;
  width: number | null;
  height: number | null;
  formats: ImageFormats | null;
  hash: string;
  ext: string;
  mime: string;
  /** In kilobytes. */
  size: number;
  /** A path on the server, such as `/uploads/cover_1a2b.jpg`. */
  url: string;
  previewUrl: string | null;
  provider: string;
  provider_metadata: Json;
}
