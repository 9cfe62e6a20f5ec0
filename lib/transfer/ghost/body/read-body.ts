import type { Element, Root } from "hast";
import { toText } from "hast-util-to-text";
import type { z } from "zod";
import { linkTo } from "../../html/simplify";
import {
  attribute,
  backgroundOf,
  byClass,
  drop,
  element,
  escapeHtml,
  findIn,
  parseHtml,
  renameTo,
  replaceElements,
  tag,
  text,
  type Rule,
} from "../../html/tree";
import { ImportError } from "../../import-error";
import { parseJson } from "../../text/stream-json";
import type { Post } from "../tables";
import { lexicalSchema, lexicalToHtml } from "./lexical";
import { markdownToHtml } from "./markdown";
import { mobiledocSchema, mobiledocToHtml } from "./mobiledoc";

type Report = (message: string) => void;

const GATED_BLOCK = /<!--\s*kg-gated-block:begin(?![^>]*nonMember:\s*"?true)/;
const GATED_CARD = /"nonMember":\s*false/;
/** What Ghost writes for its own address, so that a site can move. */
const OWN_ADDRESS = /__GHOST_URL__\/?/g;

function wordsOf(card: Element, part: string): string {
  const node = findIn(card, part);
  return node ? toText(node).trim() : "";
}

function paragraph(words: string): Element {
  return element("p", {}, [text(words)]);
}

const bookmark: Rule = (link) => {
  const title = element("p", {}, [linkTo(attribute(link, "href"), wordsOf(link, "kg-bookmark-title"))]);
  return [element("blockquote", {}, [title, paragraph(wordsOf(link, "kg-bookmark-description"))])];
};

const file: Rule = (link) => {
  const name = wordsOf(link, "kg-file-card-title") || wordsOf(link, "kg-file-card-filename");
  return [
    element("p", {}, [linkTo(attribute(link, "href"), name)]),
    paragraph(wordsOf(link, "kg-file-card-caption")),
  ];
};

/** The rest of the card is the controls of Ghost's own player. */
const player: Rule = (card) => {
  const media = findIn(card, "audio") ?? findIn(card, "video");
  if (!media) return undefined;
  // Its own poster is a spacer on another host.
  media.properties.poster =
    attribute(card, "dataKgCustomThumbnail") || attribute(card, "dataKgThumbnail") || backgroundOf(media);
  const caption =
    findIn(card, "figcaption") ?? element("figcaption", {}, [text(wordsOf(card, "kg-audio-title"))]);
  return [element("figure", {}, [media, caption])];
};

const callout: Rule = (card) => {
  const words = findIn(card, "kg-callout-text")?.children ?? card.children;
  return [element("blockquote", {}, [text(`${wordsOf(card, "kg-callout-emoji")} `), ...words])];
};

const cardRules = byClass({
  "kg-bookmark-container": bookmark,
  "kg-file-card-container": file,
  "kg-audio-card": player,
  "kg-video-card": player,
  "kg-callout-card": callout,
  "kg-toggle-card": renameTo("details"),
  "kg-toggle-heading": (node) => [element("summary", {}, [text(wordsOf(node, "kg-toggle-heading-text"))])],
  "kg-product-card-rating": drop,
  "kg-cta-sponsor-label-wrapper": renameTo("p"),
});

function parsed<Doc>(json: unknown, schema: z.ZodType<Doc>, name: string): Doc {
  const result = schema.safeParse(typeof json === "string" ? parseJson(json) : json);
  if (result.success) return result.data;
  throw new ImportError(`It has no html, and its ${name} is damaged.`);
}

/** Ghost renders every post when it is saved, but the tools that write its format often leave that out. */
function htmlOf(post: Post, report: Report): string {
  if (post.html) return post.html;
  if (post.lexical) return lexicalToHtml(parsed(post.lexical, lexicalSchema, "lexical").root, report);
  if (post.mobiledoc) return mobiledocToHtml(parsed(post.mobiledoc, mobiledocSchema, "mobiledoc"), report);
  if (post.markdown) return markdownToHtml(post.markdown);
  return (post.plaintext ?? "")
    .split(/\n{2,}/)
    .map((words) => tag("p", {}, escapeHtml(words)))
    .join("");
}

/** Whether Ghost showed some of its cards to members alone. */
export function hasGatedCards({ html, lexical }: Post): boolean {
  if (html) return GATED_BLOCK.test(html);
  return GATED_CARD.test(typeof lexical === "string" ? lexical : JSON.stringify(lexical ?? ""));
}

export function withOwnPaths(text: string, home: string): string {
  return text.replace(OWN_ADDRESS, () => home);
}

/** A post's text, with each card reduced to what it says. */
export function readBody(post: Post, home: string, report: Report): Root {
  const tree = parseHtml(withOwnPaths(htmlOf(post, report), home));
  replaceElements(tree, (node) => {
    if (!("dataLexicalSignupForm" in node.properties)) return cardRules(node);
    report("Its signup card has no counterpart here, so it is left out.");
    return [];
  });
  return tree;
}
