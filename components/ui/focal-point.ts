import type { CSSProperties } from "react";
import type { MediaFile } from "@/lib/client";

/** The style that keeps an image's focal point in view, however `object-cover` crops it. */
export function focusOf({ focalPoint }: Pick<MediaFile, "focalPoint">): CSSProperties | undefined {
  return focalPoint ? { objectPosition: `${focalPoint.x}% ${focalPoint.y}%` } : undefined;
}
