import { z } from "zod";
import { escapeHtml, figure, tag } from "../../html/tree";
import { cardToHtml } from "./cards";

const tagName = z.string().regex(/^[a-z][a-z\d-]*$/i);
const markers = z.array(
  z.tuple([z.number(), z.array(z.number()), z.number(), z.union([z.string(), z.number()])]),
);

export const mobiledocSchema = z.object({
  atoms: z.array(z.tuple([z.string(), z.string()], z.unknown())).default([]),
  cards: z.array(z.tuple([z.string(), z.record(z.string(), z.unknown())])).default([]),
  markups: z.array(z.tuple([tagName, z.array(z.string()).optional()])).default([]),
  sections: z.array(
    z.union([
      z.tuple([z.literal(1), tagName, markers], z.unknown()),
      z.tuple([z.literal(2), z.string()]),
      z.tuple([z.literal(3), tagName, z.array(markers)], z.unknown()),
      z.tuple([z.literal(10), z.number()]),
    ]),
  ),
});

type Mobiledoc = z.infer<typeof mobiledocSchema>;

/** Each marker opens some markups, holds a text or an atom, and closes some of those that are open. */
function lineOf(line: z.infer<typeof markers>, { atoms, markups }: Mobiledoc): string {
  const open: string[] = [];
  let html = "";
  for (const [isAtom, opened, closedCount, value] of line) {
    for (const [name, attributes = []] of opened.flatMap((index) => markups.slice(index, index + 1))) {
      const href = attributes.includes("href") ? attributes[attributes.indexOf("href") + 1] : undefined;
      html += tag(name, { href }).replace(`</${name}>`, "");
      open.push(name);
    }
    const [atom, words = ""] = isAtom ? (atoms[Number(value)] ?? []) : [undefined, String(value)];
    html += atom === "soft-return" ? "<br>" : escapeHtml(words);
    for (const name of open.splice(open.length - closedCount).reverse()) html += `</${name}>`;
  }
  return html;
}

/** The HTML of a text from the editors of Ghost 1 to 5. */
export function mobiledocToHtml(doc: Mobiledoc, report: (message: string) => void): string {
  const sections = doc.sections.map((section) => {
    switch (section[0]) {
      case 1:
        return tag(section[1] === "aside" ? "blockquote" : section[1], {}, lineOf(section[2], doc));
      case 2:
        return figure(tag("img", { src: section[1] }));
      case 3:
        return tag(section[1], {}, section[2].map((item) => tag("li", {}, lineOf(item, doc))).join(""));
      case 10:
        return cardToHtml(...(doc.cards[section[1]] ?? ["missing", {}]), report);
    }
  });
  return sections.join("");
}
