import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { Markdown } from "./markdown";

const render = (source: string) => renderToStaticMarkup(<Markdown source={source} />);
const all = (html: string, pattern: RegExp) => [...html.matchAll(pattern)].map((match) => match[1]);

describe("an article can never run script", () => {
  test.each([
    "<script>run()</script>",
    "Inline <script>run()</script> too",
    '<img src="/a.png" onerror="run()">',
    '<details open ontoggle="run()">a</details>',
    "[link](javascript:run())",
    "[link](JaVaScRiPt:run())",
    "[link][a]\n\n[a]: javascript:run()",
    '<a href=" java&#9;script:run()">link</a>',
    '<a href="data:text/html,run()">link</a>',
    "![picture](javascript:run())",
    '<video poster="javascript:run()"><source src="javascript:run()" onerror="run()"></video>',
    '<iframe src="javascript:run()"></iframe>',
    '<iframe srcdoc="<script>run()</script>"></iframe>',
    '<svg onload="run()"><script>run()</script></svg>',
    '<math><mtext><table><mglyph><style><img src="x" onerror="run()">',
    '<object data="javascript:run()"></object><embed src="javascript:run()">',
    '<form action="javascript:run()"><button formaction="javascript:run()">Go</button></form>',
    '<meta http-equiv="refresh" content="0;url=javascript:run()"><base href="javascript:run()">',
    '<style>@import "run()";</style><p style="background:url(run())">a</p>',
  ])("%s", (source) => {
    const html = render(source);
    expect(html).not.toContain("run()");
    expect(html).not.toMatch(/<(script|iframe|svg|object|embed|form|meta|base|style)\b/);
  });

  test("nor shadow the page's own variables", () => {
    const ids = all(render('## \\_\\_next_f\n\n<a id="__next_f">a</a>'), /id="(.*?)"/g);
    expect(ids).toEqual(["next_f", "user-content-__next_f"]);
  });
});

test("harmless HTML is kept", () => {
  const html = "<figure><kbd>K</kbd><figcaption>H<sub>2</sub>O <mark>now</mark></figcaption></figure>";
  expect(render(html)).toContain(html);
  expect(render('<video src="/a.mp4" autoplay></video>')).toContain('<video src="/a.mp4" controls="">');
  expect(render("[Ring](tel:123)")).toContain('href="tel:123"');
});

test("an embedded frame becomes a link", () => {
  expect(render('<iframe src="https://example.com/v" title="A film"></iframe>')).toContain(
    '<a href="https://example.com/v">A film</a>',
  );
});

test("footnotes and links within the text all have a target", () => {
  const html = render('One[^a] two[^é] again[^a] [up](#top) <b id="top">x</b>\n\n[^a]: A.\n[^é]: B.');
  const targets = all(html, /href="#(.*?)"/g);
  expect(targets).toHaveLength(7);
  expect(all(html, / id="(.*?)"/g)).toEqual(expect.arrayContaining(targets));
});

test.each([
  ["### a\n### b\n#### c", "223"],
  ["# a\n## b\n# c", "232"],
  ["## a\n##### b\n### c\n# d", "2332"],
  ["# a\n## b\n### c\n#### d\n##### e\n###### f", "234566"],
  ["#\n### a", "2"],
  ["# a[^1]\n\n[^1]: b", "22"],
])("the headings of %j get the levels %s", (source, levels) => {
  expect(all(render(source), /<h(\d)/g).join("")).toBe(levels);
});

test("each heading links to an address of its own", () => {
  const html = render("## Café time!\n## Café time!\n## 🎉");
  expect(all(html, /id="(.*?)"/g)).toEqual(["café-time", "café-time-1", "section"]);
  expect(all(html, /href="#(.*?)"/g)).toEqual(all(html, /id="(.*?)"/g));
});

test("tables and code can be scrolled by keyboard, and code is highlighted", () => {
  const html = render("| | a |\n|-|-|\n| b | c |\n\n```js\nconst a = 1;\n```\n\n```unheard-of\nx\n```");
  expect(all(html, /<(\w+) tabindex="0"/g)).toEqual(["div", "pre", "pre"]);
  expect(html).toContain("<tr><td></td><th>a</th></tr>");
  expect(html).toContain('<span class="hljs-keyword">const</span>');
});

test.each([
  "{{ x }} and {% raw %}",
  "{% if a < b %}",
  "{{<figure src=a.png>}}",
  "{{< note >}}",
  "Run build <path> on a List<String>",
  "Mix 1:100:1 in zoo::cat::new, :constructor:",
])("%s stays readable", (source) => {
  expect(render(source)).toContain(renderToStaticMarkup(<p>{source}</p>));
});

test("emoji codes become emoji, except in code", () => {
  expect(render("Done :tada: `:tada:`")).toContain("Done 🎉 <code>:tada:</code>");
});

test("a list may start at any number after indented code, but not in the middle of a paragraph", () => {
  expect(render("    stir();\n\n7. Wait")).toContain('<ol start="7">');
  expect(render("It was built in\n1907. It stands.")).not.toContain("<ol");
});

describe("figures", () => {
  const shape = (source: string) =>
    all(render(source), /<(figure|figcaption|img|p|em|div class="gallery"|a [^>]*link-card)/g).join(" ");

  test.each([
    ["a line in italics below a picture is its caption", "![](/a.png)\n*Quay*", "figure img figcaption"],
    [
      "pictures on neighbouring lines are a gallery",
      "![](/a.png)\n*Quay*\n![](/b.png)",
      'div class="gallery" figure img figcaption figure img',
    ],
    [
      "an address by itself is a card",
      "<https://example.com/v>",
      'figure a href="https://example.com/v" class="link-card',
    ],
    ["a picture among words stays there", "See ![](/a.png)\n*this*", "p img em"],
    ["a row of linked badges stays a row", "[![](/a.svg)](/a)\n[![](/b.svg)](/b)", "p img img"],
  ])("%s", (_name, source, expected) => expect(shape(source)).toBe(expected));
});

test("a library image gets its size and its smaller copies, unless its author has sized it", () => {
  const sources = [
    { url: "/uploads/a.png", width: 900 },
    { url: "/uploads/small_a.png", width: 500 },
  ];
  const pictures = [
    { src: "/uploads/a.png", width: 900, height: 600, sources },
    { src: "/uploads/b.gif", width: 90, height: 60, sources: [] },
  ];
  const source = '![](/uploads/a.png) ![](/uploads/b.gif) <img src="/uploads/a.png" width="50"> ![](/c.png)';
  const html = renderToStaticMarkup(<Markdown source={source} pictures={pictures} />);
  expect(all(html.replaceAll(/ (alt|loading)="\w*"/g, ""), /<img (.*?)\/>/g)).toEqual([
    'src="/uploads/a.png" width="900" height="600" srcSet="/uploads/a.png 900w, /uploads/small_a.png 500w" sizes="(min-width: 608px) 608px, 100vw"',
    'src="/uploads/b.gif" width="90" height="60"',
    'src="/uploads/a.png" width="50"',
    'src="/c.png"',
  ]);
});
