import type { Note } from "../../source";
import type { PostFile } from "../post-file";
import type { PostLinks } from "../post-links";
import { toCommonMark } from "./dialects";
import { HeldTags } from "./held-tags";
import { evaluateLiquid } from "./liquid";
import { fenceHighlights, hideComments, unescapeShortcodes, unshield, unwrapRaw } from "./literals";
import { convertMdx } from "./mdx";
import { rewriteLinks } from "./rewrite-links";
import { convertShortcodes } from "./shortcodes";

interface Conversion {
  post: PostFile;
  links: PostLinks;
  note: Note;
}

function convertTags(body: string, { post, links }: Conversion): string {
  const { generator, config } = post.blog;
  // In a blog of another kind, a post can only be showing such tags to its readers.
  const mayBe = (...generators: string[]) => !generator || generators.includes(generator);
  const usesLiquid = mayBe("Jekyll", "Eleventy") && post.fields.data.render_with_liquid !== "false";

  let text = usesLiquid ? unwrapRaw(body) : body;
  if (mayBe("Hugo", "Zola")) text = unescapeShortcodes(text);
  text = hideComments(fenceHighlights(text));
  if (usesLiquid) {
    const { data } = post.fields;
    text = evaluateLiquid(text, generator === "Eleventy" ? data : { page: data, site: config.data });
  }
  return convertShortcodes(text, links);
}

/** A post's text as plain Markdown for this site. Code samples, and all that needs no change, stay as written. */
export async function convertBody(body: string, conversion: Conversion): Promise<string> {
  const { post, links, note } = conversion;
  const isMdx = /\.mdx$/i.test(post.path);

  const converted = convertTags(body, conversion);
  if (converted !== body) note("template", "Tags whose meaning is certain were converted.");

  const held = new HeldTags();
  const plain = toCommonMark(isMdx ? convertMdx(converted, note) : converted);
  const linked = await rewriteLinks(held.hold(plain, { isMdx }), links, held);

  if (held.tags.length > 0) note("template", `Kept as text: ${[...new Set(held.tags)].join(", ")}`);
  if (links.dangling.size > 0) note("link", [...links.dangling].join(", "));
  return unshield(held.show(linked))
    .replace(/^\s*\n/, "")
    .trimEnd();
}
