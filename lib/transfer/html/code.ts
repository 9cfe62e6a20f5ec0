import type { Element } from "hast";
import { toText } from "hast-util-to-text";
import type { Code, InlineCode } from "mdast";
import { attribute, classesOf, findIn } from "./tree";

/** As Prism, highlight.js, SyntaxHighlighter and Crayon name it in a class. */
const LANGUAGE_CLASS = /\b(?:language-|lang-|lang: ?|brush: ?)([\w+#-]+)/;
const LANGUAGE_ATTRIBUTES = ["lang", "dataLang", "dataLanguage", "dataEnlighterLanguage"];
const NO_LANGUAGE = /^(none|plain|plaintext|text|default|generic)$/;

function languageOf(node: Element | undefined): string | undefined {
  const named = node && LANGUAGE_CLASS.exec(classesOf(node).join(" "))?.[1];
  const language = named ?? LANGUAGE_ATTRIBUTES.map((name) => attribute(node, name)).find(Boolean);
  return language && !NO_LANGUAGE.test(language) ? language.toLowerCase() : undefined;
}

export function blockOfCode(node: Element): Code {
  const value = toText({ ...node, tagName: "pre" }, { whitespace: "pre" })
    .replace(/^\n+/, "")
    .trimEnd();
  return { type: "code", lang: languageOf(findIn(node, "code")) ?? languageOf(node), value };
}

/** Writers without a button for blocks of code put several lines in `<code>`. */
export function code(node: Element): Code | InlineCode {
  const value = toText(node);
  return value.trim().includes("\n") ? blockOfCode(node) : { type: "inlineCode", value };
}
