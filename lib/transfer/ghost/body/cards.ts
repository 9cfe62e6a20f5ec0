import { z } from "zod";
import { codeBlock, escapeHtml, figure, tag } from "../../html/tree";
import { markdownToHtml } from "./markdown";

/** A card's settings. They have the same names in Mobiledoc and in Lexical. */
type Payload = Record<string, unknown>;

const payloadsSchema = z.array(z.record(z.string(), z.unknown())).catch([]);
const emailOnlySchema = z.union([
  z.object({ showOnWeb: z.literal(false) }),
  z.object({ emailOnly: z.literal(true) }),
]);

function stringOf(payload: Payload, name: string): string {
  const value = payload[name];
  return typeof value === "string" ? value : "";
}

function link(href: string, label: string): string {
  return href && tag("p", {}, tag("a", { href }, escapeHtml(label || href)));
}

function block(name: string, html: string): string {
  return html && tag(name, {}, html);
}

function image(payload: Payload): string {
  const [href, picture] = [
    stringOf(payload, "href"),
    tag("img", { src: stringOf(payload, "src"), alt: stringOf(payload, "alt") }),
  ];
  return figure(href ? tag("a", { href }, picture) : picture, stringOf(payload, "caption"));
}

const markdown = (get: (name: string) => string) => markdownToHtml(get("markdown"));
const code = (get: (name: string) => string) =>
  figure(codeBlock(escapeHtml(get("code")), get("language")), get("caption"));

const CARDS: Record<string, (get: (name: string) => string, payload: Payload) => string> = {
  markdown,
  "card-markdown": markdown,
  code,
  codeblock: code,
  html: (get) => block("div", get("html")),
  hr: () => "<hr>",
  horizontalrule: () => "<hr>",
  paywall: () => "",
  image: (_get, payload) => image(payload),
  gallery: (get, { images }) => figure(payloadsSchema.parse(images).map(image).join(""), get("caption")),
  embed: (get) => figure(link(get("url"), "") || get("html"), get("caption")),
  bookmark(get, { metadata }) {
    const [about = {}] = payloadsSchema.parse([metadata]);
    const summary = block("p", escapeHtml(stringOf(about, "description")));
    return figure(block("blockquote", link(get("url"), stringOf(about, "title")) + summary), get("caption"));
  },
  audio: (get) => figure(tag("audio", { src: get("src") }), escapeHtml(get("title"))),
  video: (get) =>
    figure(
      tag("video", { src: get("src"), poster: get("customThumbnailSrc") || get("thumbnailSrc") }),
      get("caption"),
    ),
  file: (get) =>
    link(get("src"), get("fileTitle") || get("fileName")) + block("p", escapeHtml(get("fileCaption"))),
  button: (get) => link(get("buttonUrl"), get("buttonText")),
  callout: (get) =>
    block("blockquote", `${get("calloutEmoji")} ${get("calloutText").replace(/^<p[^>]*>/, "")}`),
  toggle: (get) => tag("details", {}, block("summary", get("heading")) + get("content")),
  header: (get) =>
    image({ src: get("backgroundImageSrc") }) +
    block("h2", get("header")) +
    block("p", get("subheader")) +
    link(get("buttonUrl"), get("buttonText")),
  product: (get) =>
    image({ src: get("productImageSrc") }) +
    block("h4", get("productTitle")) +
    block("div", get("productDescription")) +
    link(get("productUrl"), get("productButton")),
  "call-to-action": (get) =>
    image({ src: get("imageUrl") }) +
    block("div", get("textValue")) +
    link(get("buttonUrl"), get("buttonText")),
};

/** A card's HTML. One that has no place on a website, such as a card for email alone, is reported. */
export function cardToHtml(name: string, payload: Payload, report: (message: string) => void): string {
  const isShown = Object.hasOwn(CARDS, name) && !emailOnlySchema.safeParse(payload.visibility).success;
  if (isShown) return CARDS[name]?.((key) => stringOf(payload, key), payload) ?? "";
  report(`Its ${name} card has no counterpart on a website, so it is left out.`);
  return "";
}
