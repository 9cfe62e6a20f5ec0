import { extname } from "node:path";

/** Each has a signature, and none can run script, as an SVG can. */
const pictureTypes = new Map([
  [".avif", "image/avif"],
  [".gif", "image/gif"],
  [".jpeg", "image/jpeg"],
  [".jpg", "image/jpeg"],
  [".png", "image/png"],
  [".tif", "image/tiff"],
  [".tiff", "image/tiff"],
  [".webp", "image/webp"],
]);

/** A source may claim any type for a file. One that a browser would run or apply is served as text. */
export function harmless(mime: unknown): string {
  if (typeof mime !== "string" || !/^[\w.+-]+\/[\w.+-]+$/.test(mime)) return "application/octet-stream";
  return /(java|ecma|j|live)script|html|css/i.test(mime) ? "text/plain" : mime;
}

/** SVG is XML too, and either can hold script. */
export function isXml(mime: string): boolean {
  return /[/+]xml$/.test(mime);
}

/** Whether `identify` knew the content by a signature. XML's says little: a bucket's error page has it. */
export function hasSignature(mime: string): boolean {
  return !/^(text\/.*|application\/(octet-stream|json|xml))$/.test(mime);
}

export function pictureTypeNamed(name: string): string | undefined {
  return pictureTypes.get(extname(name).toLowerCase());
}
