import iconv from "iconv-lite";
import { symlink } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readBlog as readSource } from "./read-blog";
import { post, readBlog, writeBlog } from "../blog-fixtures";

async function readOne(path: string, content: string | Buffer, options = {}) {
  const { articles, refused } = await readBlog({ [path]: content }, options);
  return { ...articles[0], refusal: refused[0]?.reason };
}

describe("the date", () => {
  test.each([
    ["2020-01-02-a.md", "date: 2021-03-04", "2021-03-04"],
    ["a.md", "publishDate: 2020-01-02\ndate: 2021-03-04", "2021-03-04"],
    ["2020-01-02-a.md", "title: A", "2020-01-02"],
    ["2020-1-2-a/index.md", "title: A", "2020-01-02"],
    ["2020/01/02/a.md", "title: A", "2020-01-02"],
    ["a.md", "permalink: /2020/01/02/a/", "2020-01-02"],
    ["2020/a.md", "permalink: /2020/05/06/a/", "2020-05-06"],
    ["a.md", "published: 2020-01-02", "2020-01-02"],
  ])("of %s with %j is %s", async (path, frontMatter, day) => {
    expect(await readOne(path, post(frontMatter))).toMatchObject({
      date: `${day}T00:00:00.000Z`,
      status: "published",
    });
  });

  test("is the first of the month, and says so, when the path names no day", async () => {
    expect(await readOne("2020/05/a.md", post("title: A"))).toMatchObject({
      date: "2020-05-01T00:00:00.000Z",
      notes: ["It names no day, so it is dated 1 May 2020, from its path."],
    });
  });

  test.each([post("title: A\ndate: 2023-02-30"), '+++\ntitle = "A"\ndate = 2023-02-30\n+++'])(
    "falls back to the name when it is malformed, or else refuses the post",
    async (text) => {
      expect(await readOne("2023-02-27-a.md", text)).toMatchObject({
        date: "2023-02-27T00:00:00.000Z",
        notes: ['Its date "2023-02-30" cannot be read, so it is dated 27 February 2023, from its name.'],
      });
      expect((await readOne("a.md", text)).refusal).toMatch('"2023-02-30" cannot be read');
    },
  );

  test("is refused when ambiguous, unless the name or the option settles it", async () => {
    const text = post("title: A\ndate: 03/04/2026");
    expect((await readOne("a.md", text)).refusal).toMatch(/3 April 2026 or 4 March 2026\? Pass --date-order/);
    expect((await readOne("2026-03-04-a.md", text)).date).toBe("2026-03-04T00:00:00.000Z");
    expect((await readOne("a.md", text, { dateOrder: "dmy" })).date).toBe("2026-04-03T00:00:00.000Z");
  });
});

test.each([
  ["draft: true", "draft"],
  ['draft: "yes"', "draft"],
  ["draft: maybe", "draft"],
  ["published: false", "draft"],
  ["Published: No", "draft"],
  ["status: draft", "draft"],
  ["date: 2020-01-01\npublishDate: 2999-01-01", "draft"],
  ["date: 2999-01-01", "draft"],
  ["expiryDate: 2001-01-01", "draft"],
  ["draft: false", "published"],
  ["draft:", "published"],
  ["published: true", "published"],
])("%j makes a post %s", async (line, status) => {
  expect((await readOne("2020-01-01-a.md", post(line))).status).toBe(status);
});

test.each([
  [post("title: 1.10"), "1.10", "Text."],
  [post("title: Q&amp;A&#8217;s *top* <b>"), "Q&A’s *top* <b>", "Text."],
  [post("title: Same", "# Same\n\nText."), "Same", "Text."],
  [post("title: One", "# Other"), "One", "# Other"],
  ["# From *the* heading\n\nText.", "From the heading", "Text."],
  ["Underlined\n===\n\nText.", "Underlined", "Text."],
  ["Text.", "Named after the file", "Text."],
])("%j is titled %j", async (text, name, content) => {
  expect(await readOne("2020-01-01-named-after-the-file.md", text)).toMatchObject({ name, content });
});

test.each([
  ["<p>A *short* [one](/a).</p>", "A short one."],
  ["Why List<String> & co.", "Why List<String> & co."],
  ["2020. A year", "2020. A year"],
])("the description %j is the excerpt %j", async (description, excerpt) => {
  expect(await readOne("2020-01-01-a.md", post(`description: ${description}`))).toMatchObject({ excerpt });
});

test("a cover on another site opens the text, and one in the post's own image folder is found", async () => {
  const { articles } = await readBlog({
    "2020-01-01-a.md": post("image: https://cdn.example/a.png"),
    "2020-01-02-b.md": post("media_subpath: /media/b\nimage: b.png"),
    "media/b/b.png": "",
  });
  expect(articles).toMatchObject([
    { cover: undefined, content: "![](https://cdn.example/a.png)\n\nText." },
    { cover: "/uploads/b.png", content: "Text." },
  ]);
});

test("terms are strings, lists or objects, and none is lost in silence", async () => {
  const frontMatter =
    "title: A\ndate: 2020-01-01\ncategory: Long reads\ncategories: [{name: Travel}, long reads]\ntags: red wine, 2020, Red Wine\nauthors: [Desk, {name: Guest}]";
  expect(await readOne("a.md", post(frontMatter))).toMatchObject({
    category: "Long reads",
    tags: ["red wine", "2020", "Travel"],
    author: "Desk",
    notes: ["Its category is Long reads. Kept as tags: Travel.", "Its author is Desk. Not credited: Guest."],
  });
});

test.each([
  [
    "UTF-16 with CRLF",
    (text: string) => iconv.encode(text.replaceAll("\n", "\r\n"), "utf-16le", { addBOM: true }),
  ],
  ["Windows-1252", (text: string) => iconv.encode(text, "windows-1252")],
  ["a byte-order mark and a blank line", (text: string) => `\uFEFF\n${text}`],
  ["no-break spaces", (text: string) => text.replaceAll(": ", ":\u00A0")],
])("a file saved with %s reads the same", async (_, save) => {
  expect(await readOne("a.md", save(post("title: Café\ndate: 2020-01-02", "“One”\ntwo")))).toMatchObject({
    name: "Café",
    date: "2020-01-02T00:00:00.000Z",
    content: "“One”\ntwo",
  });
});

test("each refused file has its reason, and stops no other", async () => {
  const { articles, refused } = await readBlog({
    "binary.md": Buffer.from([1, 2, 0, 0, 255]),
    "cut.md": "---\ntitle: Cut",
    "good.md": post("title: Good\ndate: 2020-01-01"),
    "script.md": "---js\n{ title: run() }\n---",
    "toml.md": '+++\ntitle = "A"\ntags = oops\n+++',
    "yaml.md": post("date: 2020-01-01\ntitle: Part one: the start"),
  });
  expect(articles).toMatchObject([{ name: "Good" }]);
  expect(refused).toEqual([
    { origin: "binary.md", reason: "It holds binary data, not text." },
    { origin: "cut.md", reason: expect.stringMatching("no closing --- line") },
    { origin: "script.md", reason: expect.stringMatching('is in "js"') },
    { origin: "toml.md", reason: expect.stringMatching(/not valid TOML: .* line 3/) },
    { origin: "yaml.md", reason: expect.stringMatching(/not valid YAML: .* line 3/) },
  ]);
});

test("in a plain folder, what is no post is skipped, and an undated post is kept", async () => {
  const { articles, skipped } = await readBlog({
    ".git/HEAD": "",
    "about.md": post("title: About"),
    "empty.md": "\n",
    "notes.txt": "",
    "scratch.md": "To do.",
    "undated.md": post("title: Undated"),
  });
  expect(articles).toMatchObject([
    { name: "Undated", notes: ["It has no date, so it bears that of this import."] },
  ]);
  expect(skipped.map(({ origin }) => origin).sort()).toEqual([
    ".git/",
    "about.md",
    "empty.md",
    "notes.txt",
    "scratch.md",
  ]);
});

test("nothing outside the blog's folder is read, by a path or by a symbolic link", async () => {
  const folder = await writeBlog({
    "private.png": "",
    "private.md": post("title: Private\ndate: 2020-01-01"),
    "blog/secrets.yml": "",
    "blog/a.md": post(
      "date: 2020-01-01",
      "![](../private.png) ![](/../private.png) ![](%2e%2e/private.png) ![](link.png) ![](secrets.yml)",
    ),
  });
  await symlink(join(folder, "private.png"), join(folder, "blog/link.png"));
  await symlink(join(folder, "private.md"), join(folder, "blog/link.md"));
  await symlink(folder, join(folder, "blog/loop"));

  const { articles } = await readSource(join(folder, "blog"));
  expect(articles.map(({ origin }) => origin)).toEqual(["a.md"]);
  const notes: string[] = [];
  const destination = { addressOf: () => undefined, upload: (path: string) => expect.unreachable(path) };
  await articles[0]?.compose(destination, (_, message) => notes.push(message));
  expect(notes).toHaveLength(5);
});
