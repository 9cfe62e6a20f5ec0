import { dataOf, type Send } from "../transport";

const MAX_KEYS = 100;
/** An address of this site's, as Markdown or an attribute would hold it. */
const UPLOAD_KEY = /(?<=[\s("'<=:]\/uploads\/)[\w.-]{1,300}/g;

/** A library image, under the address that a text gives it. */
export interface Picture {
  src: string;
  width: number;
  height: number;
  /** Every size of it that a browser may choose from. */
  sources: { url: string; width: number }[];
}

/** Looks up the first hundred files that a text names, with one request at most. */
export async function picturesIn(send: Send, text: string): Promise<Picture[]> {
  const keys = [...new Set(text.match(UPLOAD_KEY))].slice(0, MAX_KEYS);
  return keys.length === 0 ? [] : dataOf(send("GET", "/_pictures", { query: { keys } }));
}
