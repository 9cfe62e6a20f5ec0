import { codeBlock, escapeHtml, tag } from "../../html/tree";
import { MEDIA_SHORTCODES, type Shortcode } from "./media-shortcodes";
import type { Surroundings } from "./surroundings";

/** Code is matched too, so that what looks like a shortcode in it is passed over. */
const START =
  /<(pre|code|script|style)\b[^]*?(?:<\/\1>|$)|<[a-z][^<>]*>|\[(\[?)([a-z][\w-]*)([\s=][^[\]]*|\/)?\]/gi;
const ATTRIBUTE = /([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))|"([^"]*)"|(\S+)/g;

const CODE = /^(code|sourcecode|source|cc|crayon)$/;
/** SyntaxHighlighter also has a shortcode for each language. */
const LANGUAGES =
  /^(bash|c|cpp|csharp|css|diff|html|java|javascript|js|perl|php|powershell|python|ruby|shell|sql|xml|yaml)$/;
const MAX_DEPTH = 50;

function parseAttributes(written: string): Pick<Shortcode, "attributes" | "values"> {
  const shortcode = { attributes: new Map<string, string>(), values: [] as string[] };
  const plain = written
    .replace(/(^|[\s"])\/$/, "$1")
    .replace(/&quot;|&#822[01];|[“”″]/g, '"')
    .replaceAll("&amp;", "&");
  for (const [, name, ...spellings] of plain.matchAll(ATTRIBUTE)) {
    const value = spellings.find((spelling) => spelling !== undefined) ?? "";
    if (name) shortcode.attributes.set(name.toLowerCase(), value);
    else shortcode.values.push(value);
  }
  return shortcode;
}

function code(name: string, { attributes, content = "" }: Shortcode): string {
  // The plugin stores code escaped, but not in the oldest posts.
  const html = /[<>]/.test(content) ? escapeHtml(content) : content;
  const language = attributes.get("language") ?? attributes.get("lang");
  return codeBlock(html, LANGUAGES.test(name) ? name : language);
}

/** Undefined for words that only happen to stand in brackets. */
function expand(name: string, shortcode: Shortcode, site: Surroundings, depth: number): string | undefined {
  const { attributes, content, written } = shortcode;
  if (content !== undefined && (CODE.test(name) || LANGUAGES.test(name))) return code(name, shortcode);
  const media = Object.hasOwn(MEDIA_SHORTCODES, name) ? MEDIA_SHORTCODES[name]?.(shortcode, site) : undefined;
  if (media !== undefined) return media;

  if (content?.trim() && depth < MAX_DEPTH) {
    site.report(`The shortcode [${name}] has no counterpart here. What it enclosed is kept.`);
    const inner = expandShortcodes(content, site, depth + 1);
    // Page builders set their sections side by side, with nothing between them.
    return /^(vc_|et_pb_|fusion_|av_)/.test(name) ? tag("div", {}, inner) : inner;
  }
  const isPlugins =
    attributes.size > 0 ||
    content !== undefined ||
    name.includes("_") ||
    Object.hasOwn(MEDIA_SHORTCODES, name);
  if (!isPlugins) return undefined;
  site.report(`The shortcode [${name}] has no counterpart here, so it is shown as code.`);
  return tag("code", {}, written.replaceAll("<", "&lt;").replace(/\s+/g, " "));
}

/** Replaces each shortcode with HTML that means the same. */
export function expandShortcodes(html: string, site: Surroundings, depth = 0): string {
  const starts = new RegExp(START);
  const neverClosed = new Set<string>();
  let [result, done] = ["", 0];
  for (let match = starts.exec(html); match; match = starts.exec(html)) {
    const [written, , escape, name, attributes = ""] = match;
    if (!name) continue;
    const closer = `[/${name}]`;
    const close = neverClosed.has(name) ? -1 : html.indexOf(closer, starts.lastIndex);
    if (close === -1) neverClosed.add(name);
    const inner = close === -1 || attributes.endsWith(" /") ? undefined : html.slice(starts.lastIndex, close);
    // A closing tag belongs to the nearest opening one.
    const isReopened = inner?.includes(`[${name} `) && Object.hasOwn(MEDIA_SHORTCODES, name);
    const content = isReopened ? undefined : inner;
    const end = content === undefined ? starts.lastIndex : close + closer.length;

    const isEscaped = escape && html[end] === "]";
    const replacement = isEscaped
      ? html.slice(match.index + 1, end)
      : expand(name.toLowerCase(), { ...parseAttributes(attributes), content, written }, site, depth);
    if (replacement === undefined) continue;
    result += html.slice(done, match.index) + (isEscaped ? "" : escape) + replacement;
    done = starts.lastIndex = isEscaped ? end + 1 : end;
  }
  return result + html.slice(done);
}
