import { expect, test } from "vitest";
import { simplify } from "../../html/simplify";
import { writeMarkdown } from "../../html/to-markdown";
import type { Post } from "../tables";
import { readBody } from "./read-body";

function convert(post: Partial<Post>, reports: string[] = []): string {
  const tree = readBody(post as Post, "/", (message) => reports.push(message));
  simplify(tree);
  return writeMarkdown(tree);
}

const lexical = (...children: object[]) => ({ lexical: JSON.stringify({ root: { children } }) });
const words = (text: string, format = 0) => ({ type: "extended-text", text, format });
const node = (type: string, children: object[], values = {}) => ({ type, children, ...values });

test("Mobiledoc keeps its marks, lists, atoms and cards", () => {
  const mobiledoc = JSON.stringify({
    atoms: [["soft-return", "", {}]],
    markups: [["strong"], ["a", ["href", "/a"]]],
    cards: [["card-markdown", { markdown: "## Part" }]],
    sections: [
      [
        1,
        "p",
        [
          [0, [0], 0, "One "],
          [0, [1], 2, "two"],
          [1, [], 0, 0],
          [0, [], 0, "a < b"],
        ],
      ],
      [3, "ul", [[[0, [], 0, "Item"]]]],
      [10, 0],
    ],
  });
  expect(convert({ mobiledoc })).toBe("**One [two](/a)**\\\na < b\n\n- Item\n\n## Part");
});

test("Lexical keeps its formats, links and nested lists", () => {
  const inner = node("list", [node("listitem", [words("Two")])], { listType: "bullet" });
  const post = lexical(
    node("extended-heading", [words("Part")], { tag: "h3" }),
    node("paragraph", [words("a", 1 | 16), words(" "), node("link", [words("b", 2)], { url: "/b" })]),
    node("list", [node("listitem", [words("One")]), node("listitem", [inner])], { listType: "number" }),
  );
  expect(convert(post)).toBe("### Part\n\n**`a`** [*b*](/b)\n\n1. One\n   - Two");
});

test.each([
  [{ type: "image", src: "/a.png", alt: "A", caption: "<span>Quay</span>" }, "![A](/a.png)\n*Quay*"],
  [{ type: "gallery", images: [{ src: "/a.png" }, { src: "/b.png" }] }, "![](/a.png)\n![](/b.png)"],
  [{ type: "codeblock", code: "a < b", language: "js" }, "```js\na < b\n```"],
  [{ type: "embed", url: "https://example.com/v", html: "<iframe></iframe>" }, "<https://example.com/v>"],
  [{ type: "bookmark", url: "/a", metadata: { title: "A", description: "B" } }, "> [A](/a)\n>\n> B"],
  [{ type: "callout", calloutEmoji: "💡", calloutText: "<p>Mind</p>" }, "> 💡 Mind"],
  [
    { type: "toggle", heading: "Q", content: "<p>A</p>" },
    "<details>\n<summary>Q</summary>\n\nA\n\n</details>",
  ],
])("the card %j", (card, markdown) => expect(convert(lexical(card))).toBe(markdown));

test.each([
  [
    '<a class="kg-bookmark-container" href="/a"><div class="kg-bookmark-title">A</div><img src="/icon.png"></a>',
    "> [A](/a)",
  ],
  [
    '<div class="kg-audio-card"><audio src="/a.mp3"></audio><div class="kg-audio-title">Song</div><button>1×</button></div>',
    '<audio src="/a.mp3" controls></audio>\n*Song*',
  ],
  [
    '<figure class="kg-gallery-card"><div><div><img src="/a.png"></div><div><img src="/b.png"></div></div></figure>',
    "![](/a.png)\n![](/b.png)",
  ],
])("the rendered card %s", (html, markdown) => expect(convert({ html })).toBe(markdown));

test("a card for email alone is left out, and reported", () => {
  const reports: string[] = [];
  const hidden = { type: "html", html: "Secret", visibility: { showOnWeb: false } };
  expect(convert(lexical({ type: "email", html: "Secret" }, hidden), reports)).toBe("");
  expect(reports).toHaveLength(2);
});
