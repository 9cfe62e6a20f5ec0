/** Markup that is already safe, as opposed to text. */
export interface Xml {
  markup: string;
}

type Content = Xml | string | null | undefined | Content[];

/** XML 1.0 cannot hold these even when escaped: most control characters, and half of a surrogate pair. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function markupOf(content: Content): string {
  if (Array.isArray(content)) return content.map(markupOf).join("\n");
  if (typeof content !== "string") return content?.markup ?? "";
  return content.replace(FORBIDDEN, "").replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");
}

/** A template whose values are escaped, unless they are themselves made by `xml`. */
export function xml(parts: TemplateStringsArray, ...values: Content[]): Xml {
  return { markup: String.raw({ raw: parts }, ...values.map(markupOf)) };
}

export function xmlResponse(root: Xml, mediaType = "application/xml"): Response {
  return new Response(`<?xml version="1.0" encoding="UTF-8"?>\n${root.markup}\n`, {
    headers: { "Content-Type": `${mediaType}; charset=utf-8` },
  });
}
