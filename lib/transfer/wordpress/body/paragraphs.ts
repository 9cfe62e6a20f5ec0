/** Markup in which a line break means nothing, or must stay as it is. */
const MARKUP =
  /(<(?:pre|script|style|textarea|svg|math)\b[^]*?(?:<\/(?:pre|script|style|textarea|svg|math)>|$)|<code\b[^]*?(?:<\/code>|$)|<!--[^]*?(?:-->|$)|<\/?[a-z][^<>]*>)/i;

const BLOCK_TAG =
  /^<\/?(?:address|article|aside|blockquote|caption|center|col|colgroup|d[dlt]|details|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|li|nav|[ou]l|option|p|pre|section|source|summary|table|t[dhr]|tbody|tfoot|thead|track)[\s/>]/i;

/**
 * The classic editor stores no `<p>` or `<br>`: WordPress adds them when it shows a post. Only opening tags
 * are needed, since an HTML parser ends each paragraph itself.
 */
export function addParagraphs(html: string, { lineBreaks }: { lineBreaks: boolean }): string {
  const parts = html.split(MARKUP);
  return parts
    .map((part, index) => {
      if (index % 2 === 1) return part;
      const [before = "", after = ""] = [parts[index - 1], parts[index + 1]];
      let text = BLOCK_TAG.test(before) ? part.trimStart() : part;
      if (BLOCK_TAG.test(after)) text = text.trimEnd();
      return text.replace(/\s+/g, (space, offset: number) => {
        const lines = space.split("\n").length - 1;
        if (lines > 1) return "<p>";
        const followsBreak = offset === 0 && /^<br/i.test(before);
        return lines === 1 && lineBreaks && !followsBreak ? "<br>" : space;
      });
    })
    .join("");
}
