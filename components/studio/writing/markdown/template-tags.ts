import type { Literal } from "mdast";
import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import type { Extension, State, Tokenizer } from "micromark-util-types";

/** `{{ … }}` or `{% … %}` on one line. With a backtick inside, it is more likely prose about them. */
export const TEMPLATE_TAG = /(\{\{[^`\n]*?\}\}|\{%[^`\n]*?%\})/g;

interface TemplateTag extends Literal {
  type: "templateTag";
}

declare module "mdast" {
  interface PhrasingContentMap {
    templateTag: TemplateTag;
  }
  interface RootContentMap {
    templateTag: TemplateTag;
  }
}

declare module "micromark-util-types" {
  interface TokenTypeMap {
    templateTag: "templateTag";
  }
}

const tokenize: Tokenizer = (effects, ok, nok) => {
  let seen = "";
  const next: State = (code) => {
    // micromark gives line endings and tabs negative codes.
    const character = code === null || code < 0 ? "\n" : String.fromCharCode(code);
    if ("\n`".includes(character) || (seen === "{" && !"{%".includes(character))) return nok(code);
    if (!seen) effects.enter("templateTag");
    effects.consume(code);
    seen += character;
    if (seen.length < 4 || !seen.endsWith(seen[1] === "%" ? "%}" : "}}")) return next;
    effects.exit("templateTag");
    return ok;
  };
  return next;
};

/** Reads a template tag as one piece, so that its stars and underscores are not taken for emphasis. */
export const templateTagSyntax: Extension = { text: { ["{".charCodeAt(0)]: { tokenize } } };

export const templateTagNodes: TreeExtension = {
  enter: {
    templateTag(token) {
      this.enter({ type: "templateTag", value: this.sliceSerialize(token) }, token);
      this.exit(token);
    },
  },
};
