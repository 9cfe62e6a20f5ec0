import { markdownReader } from "./markdown/markdown-reader";
import type { Reader } from "./reader";

/** The first that recognises a path reads it. Markdown takes any folder, so it comes last. */
export const readers: Reader[] = [markdownReader];
