import { Extension, type Attribute, type Extensions } from "@tiptap/core";
import { Code } from "@tiptap/extension-code";
import { CodeBlockLowlight } from "@tiptap/extension-code-block-lowlight";
import { Link } from "@tiptap/extension-link";
import { StarterKit, type StarterKitOptions } from "@tiptap/starter-kit";
import { common, createLowlight } from "lowlight";

const lowlight = createLowlight(common);

export function codeLanguages(): string[] {
  return lowlight.listLanguages();
}

/** An attribute that never reaches the page or the clipboard, and that pasted HTML cannot set. */
export function hidden(initial: unknown = null): Attribute {
  return { default: initial, rendered: false, parseHTML: () => null };
}

/** Adds attributes to nodes and marks that other extensions define. */
export function withAttributes(types: string[], attributes: Record<string, Attribute>): Extension {
  const name = `with-${Object.keys(attributes).join("-")}`;
  return Extension.create({ name, addGlobalAttributes: () => [{ types, attributes }] });
}

/** What Markdown and Strapi's blocks both have. */
export function commonExtensions(kit: Partial<StarterKitOptions>): Extensions {
  return [
    StarterKit.configure({
      code: false,
      codeBlock: false,
      link: false,
      dropcursor: { color: "var(--accent)", width: 2 },
      ...kit,
    }),
    // Code may be bold, or a link. Its low priority puts it innermost.
    Code.extend({ excludes: "code", priority: 90 }),
    // Guessing the language is slow, and the website does not guess either.
    CodeBlockLowlight.configure({
      lowlight: { ...lowlight, highlightAuto: () => ({ children: [] }) },
    }),
    Link.extend({ inclusive: false }).configure({
      openOnClick: false,
      markdownLinks: true,
      defaultProtocol: "https",
      // `notes.md` and `setup.py` are valid host names, but rarely meant as such.
      shouldAutoLink: (text) => /^(https?:\/\/|www\.|mailto:)|^[^\s/]+@/i.test(text),
    }),
  ];
}
