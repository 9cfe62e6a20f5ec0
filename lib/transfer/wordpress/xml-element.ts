import { tag } from "../html/tree";

export interface XmlElement {
  /** With WordPress's own prefix, such as `wp:`, whichever the file uses. */
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
}

/** An element's text. Some exporters write a post's HTML unescaped, so elements within it become markup again. */
export function textOf({ children }: XmlElement): string {
  const parts = children.map((child) =>
    typeof child === "string" ? child : tag(child.name, child.attributes, textOf(child)),
  );
  return parts.join("");
}

export function childrenOf({ children }: XmlElement, name: string): XmlElement[] {
  return children.filter((child): child is XmlElement => typeof child !== "string" && child.name === name);
}

/** The trimmed text of a child, or nothing. */
export function field(parent: XmlElement, name: string): string {
  const [child] = childrenOf(parent, name);
  return child ? textOf(child).trim() : "";
}
