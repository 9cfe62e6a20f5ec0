import { expect, test } from "vitest";
import { simplify } from "../../html/simplify";
import { writeMarkdown } from "../../html/to-markdown";
import { readBody } from "./read-body";
import type { Attachment } from "./surroundings";

function convert(content: string) {
  const reports: string[] = [];
  const file = (id: string): Attachment => ({
    ...{ id, url: `/${id}.png`, title: `File ${id}`, menuOrder: 0 },
    ...{ alternativeText: "", caption: id === "1" ? "First" : "" },
  });
  const tree = readBody(content, {
    attachment: (id) => (id === "9" ? undefined : file(id)),
    attachedTo: () => [file("3")],
    pattern: (id) => `<p>Pattern ${id}</p><!-- wp:block {"ref":${id}} /-->`,
    footnotes: '[{"id":"n","content":"A note"}]',
    report: (message) => reports.push(message),
  });
  simplify(tree);
  return { markdown: writeMarkdown(tree), reports };
}

const block = (name: string, html: string, settings = "") =>
  `<!-- wp:${name} ${settings}-->\n${html}\n<!-- /wp:${name} -->`;

test.each([
  ["classic lines", "One\ntwo\n\nThree<!--more-->Four", "One\\\ntwo\n\nThree\n\nFour"],
  ["a line that only wraps in a block", block("paragraph", "<p>One\ntwo</p>"), "One two"],
  [
    "a caption",
    '[caption id="a"]<img src="/a.png"> The <b>quay</b>[/caption]',
    "![](/a.png)\n*The __quay__*",
  ],
  ["an old caption", '[caption caption="Quay"]<img src="/a.png">[/caption]', "![](/a.png)\n*Quay*"],
  ["a gallery", '[gallery ids="1,2"]', "![File 1](/1.png)\n*First*\n![File 2](/2.png)"],
  ["a gallery of what is attached", "[gallery]", "![File 3](/3.png)"],
  [
    "a gallery block",
    block("gallery", '<ul class="wp-block-gallery"><li><img src="/a.png"><li><img src="/b.png"></ul>'),
    "![](/a.png)\n![](/b.png)",
  ],
  ["an embed", "[embed]https://example.com/v[/embed]", "<https://example.com/v>"],
  [
    "an embed block",
    block("embed", "<figure><div>\nhttps://example.com/v\n</div><figcaption>Film</figcaption></figure>"),
    "<https://example.com/v>\n*Film*",
  ],
  ["a player", '[audio mp3="/a.mp3"]', '<audio src="/a.mp3" controls></audio>'],
  ["code in a shortcode", '[code lang="js"]a < b\n\n[gallery][/code]', "```js\na < b\n\n[gallery]\n```"],
  [
    "a code block",
    block("code", "<pre><code>a &lt; b\n\n  [gallery]</code></pre>", '{"language":"go"} '),
    "```go\na < b\n\n  [gallery]\n```",
  ],
  ["a poem", block("verse", '<pre class="wp-block-verse">One\ntwo</pre>'), "One\\\ntwo"],
  ["a pattern that holds itself", '<!-- wp:block {"ref":4} /-->', "Pattern 4"],
  ["a footnote", '<p>A<sup><a href="#n">1</a></sup></p><!-- wp:footnotes /-->', "A[^1]\n\n[^1]: A note"],
  ["words in brackets", "He said [sic] [[gallery]]", "He said \\[sic] \\[gallery]"],
])("%s", (_name, content, markdown) => expect(convert(content).markdown).toBe(markdown));

test.each([
  ['[contact_form id="3"]', '`[contact_form id="3"]`', "[contact_form]"],
  ["[vc_row]One[/vc_row][vc_row]Two[/vc_row]", "One\n\nTwo", "[vc_row]"],
  ["<!-- wp:latest-posts /-->", "", "latest-posts"],
  ['[gallery ids="2,9"]', "![File 2](/2.png)", "lacks: 9"],
])("what %s loses is reported", (content, markdown, loss) => {
  const result = convert(content);
  expect(result.markdown).toBe(markdown);
  expect(result.reports[0]).toContain(loss);
});
