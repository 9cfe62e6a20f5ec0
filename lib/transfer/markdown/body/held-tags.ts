import { inlineCode, replaceInProse, within } from "./syntax";

/** Not the doubled braces of a formula, such as `x^{{2}}`, and never across a blank line. */
const TEMPLATE_TAG =
  /(?:(?<![\^_}]|\\[a-z]+)\{\{|\{\{(?=[\s<%])|(?<=\}\})\{\{)(?:.|\n(?!\n))*?\}\}|\{%(?:.|\n(?!\n))*?%\}/g;
const COMPONENT = /<\/?[A-Z][\w.]*(?:\s(?:[^<>{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)?\/?>/g;

/** A tag's number between two non-characters, which no text has. */
const TOKEN = /\uFDD1(\d+)\uFDD2/g;
const TOKENS = new RegExp(`(?:${TOKEN.source})+`, "g");

/**
 * The tags that could not be converted. Each is swapped for a token without spaces, so that a link with
 * one in its address parses as a link, and is given back at the end.
 */
export class HeldTags {
  readonly tags: string[] = [];

  hold(markdown: string, { isMdx }: { isMdx: boolean }): string {
    const pattern = isMdx ? new RegExp(`${COMPONENT.source}|${TEMPLATE_TAG.source}`, "g") : TEMPLATE_TAG;
    return replaceInProse(markdown, pattern, (_, [tag]) => {
      return `\uFDD1${this.tags.push(tag.replace(/\s*\n\s*/g, " ")) - 1}\uFDD2`;
    });
  }

  areIn(text: string): boolean {
    return text.search(TOKEN) >= 0;
  }

  /** Gives the tags back just as they were. */
  restore(text: string): string {
    return text.replace(TOKEN, (_, number: string) => this.tags[Number(number)] ?? "");
  }

  /** Gives the tags back as inline code, which Markdown leaves alone and a reader can tell from the prose. */
  show(markdown: string): string {
    if (!this.areIn(markdown)) return markdown;
    const isVerbatim = within(markdown, "html", "code", "inlineCode", "image", "definition");
    return markdown.replace(TOKENS, (tokens, _, offset: number) =>
      isVerbatim(offset) ? this.restore(tokens) : inlineCode(this.restore(tokens)),
    );
  }
}
