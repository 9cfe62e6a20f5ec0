import { notifyFailure } from "@/components/ui/toaster";
import { restructureWord } from "./word";

const MONOSPACE = /courier|consolas|menlo|\bmono(space)?\b/i;

/** Google sends each link through an address of its own. */
function withoutRedirect(href: string): string {
  if (!href.startsWith("https://www.google.com/url?")) return href;
  return new URL(href).searchParams.get("q") ?? href;
}

/** Word names its pictures by a temporary file, which no web page may read. */
function dropLocalImages(page: Document): void {
  const local = page.querySelectorAll("img[src^='file:'], img[src^='blob:'], img[src^='cid:']");
  for (const image of local) image.remove();
  // A picture copied by itself comes with its bytes.
  if (local.length === 0 || !page.body.textContent.trim()) return;
  notifyFailure({
    title: "The text was pasted without its pictures.",
    details: ["They were not on the clipboard. Copy or drag each one by itself."],
  });
}

function dropSpacing(page: Document): void {
  for (const paragraph of page.querySelectorAll("p")) {
    if (!paragraph.textContent.trim() && !paragraph.querySelector("img, sup")) paragraph.remove();
  }
  for (const lineBreak of page.querySelectorAll("br")) {
    const isBetweenBlocks = lineBreak.parentElement?.querySelector(
      ":scope > :is(p, h1, h2, h3, ul, ol, div)",
    );
    if (isBetweenBlocks && !lineBreak.previousSibling?.nodeValue?.trim()) lineBreak.remove();
  }
}

/** A cell holds only lines of text. Anything else would be thrown out of its table. */
function flattenCells(page: Document): void {
  const blocks =
    ":is(td, th) :is(h1, h2, h3, h4, h5, h6, ul, ol, li, pre, blockquote, table, tbody, tr, td, th)";
  for (const block of page.querySelectorAll(blocks)) {
    const line = page.createElement("div");
    line.append(...block.childNodes);
    block.replaceWith(line);
  }
}

/** Keeps the meaning of pasted HTML. Fonts, colours and sizes fall away by themselves: the schema has none. */
export function cleanHtml(html: string): string {
  if (html.includes("data-pm-slice")) return html;
  const page = new DOMParser().parseFromString(html, "text/html");
  restructureWord(page);
  dropLocalImages(page);
  dropSpacing(page);
  flattenCells(page);
  for (const link of page.querySelectorAll("a")) {
    link.setAttribute("href", withoutRedirect(link.getAttribute("href") ?? ""));
    for (const part of link.querySelectorAll("span")) part.style.textDecoration = "";
  }
  for (const span of page.querySelectorAll<HTMLElement>("p span")) {
    if (!MONOSPACE.test(span.style.fontFamily)) continue;
    const code = page.createElement("code");
    code.append(...span.childNodes);
    span.append(code);
  }
  for (const item of page.querySelectorAll<HTMLElement>("li[aria-checked]")) {
    item.dataset.checked = item.getAttribute("aria-checked") ?? "";
    item.querySelector(":scope > img")?.remove();
  }
  return page.body.innerHTML;
}
