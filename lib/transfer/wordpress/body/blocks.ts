import { z } from "zod";
import { escapeHtml, figure, tag } from "../../html/tree";
import { parseJson } from "../../text/stream-json";
import type { Surroundings } from "./surroundings";

const DELIMITER = /<!--\s+(\/)?wp:([a-z][\w/-]*)\s+(?:(\{(?:(?!-->)[^])*\})\s+)?(\/)?-->/g;
const CODE_LANGUAGE = /(<!-- wp:[\w/-]*code[\w/-]* \{[^>]*?"language":"([\w+#-]+)"[^>]*-->\s*<pre)/g;

/** Blocks that hold nothing to lose. */
const EMPTY = /^(shortcode|html|paragraph|spacer|freeform|more|nextpage)$/;

const settingsSchema = z
  .object({ ref: z.number(), url: z.string(), service: z.string(), label: z.string() })
  .partial()
  .catch({});
const footnotesSchema = z.array(z.object({ id: z.string(), content: z.string() })).catch([]);

export function hasBlocks(content: string): boolean {
  return content.includes("<!-- wp:");
}

/** A block without markup is drawn afresh on each visit, from settings or from elsewhere in the site. */
function drawn(name: string, json: string, site: Surroundings, within: number[], lost: Set<string>): string {
  const { ref, url, service, label } = settingsSchema.parse(parseJson(json));
  const pattern = name === "block" && ref && !within.includes(ref) ? site.pattern(String(ref)) : undefined;
  if (ref && pattern !== undefined) return resolveBlocks(pattern, site, [...within, ref]);
  if (name === "footnotes") {
    const notes = footnotesSchema.parse(parseJson(site.footnotes ?? ""));
    return tag("ol", {}, notes.map(({ id, content }) => tag("li", { id }, content)).join(""));
  }
  const link = url && tag("a", { href: url }, escapeHtml(label ?? service ?? url));
  if (link) return name.endsWith("-link") ? tag("li", {}, link) : figure(link);
  if (!EMPTY.test(name)) lost.add(name);
  return "";
}

/** Removes the block editor's comments, and writes out what they alone say. */
export function resolveBlocks(content: string, site: Surroundings, within: number[] = []): string {
  const lost = new Set<string>();
  const html = content
    .replace(CODE_LANGUAGE, '$1 lang="$2"')
    .replace(DELIMITER, (_delimiter, _closes, name: string, json: string | undefined, isEmpty?: string) =>
      isEmpty ? drawn(name, json ?? "{}", site, within, lost) : "\n\n",
    );
  if (lost.size > 0)
    site.report(`These blocks have no text in the export, and are left out: ${[...lost].join(", ")}.`);
  return html;
}
