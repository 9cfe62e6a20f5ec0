/** The groups that a media field's `allowedTypes` chooses from. */
export function mediaKindOf(mime: string): "images" | "videos" | "audios" | "files" {
  if (mime.startsWith("image/")) return "images";
  if (mime.startsWith("video/")) return "videos";
  return mime.startsWith("audio/") ? "audios" : "files";
}

/** A field that names no kinds takes them all. */
export function isOfAllowedKind(mime: string, allowedTypes: readonly string[] | null | undefined): boolean {
  return !allowedTypes?.length || allowedTypes.includes(mediaKindOf(mime));
}
