import { describe, expect, test } from "vitest";
import { post, readBlog } from "../blog-fixtures";

const origins = (items: { origin: string }[]) => items.map(({ origin }) => origin);

describe("Jekyll", () => {
  const site = {
    "_config.yml": `url: https://old.example\nbaseurl: /log\ntimezone: Europe/Berlin\nrepository: https://code.example/r
defaults:\n  - scope: { path: "", type: posts }\n    values: { author: ed }\n  - scope: { path: _posts/old }\n    values: { published: false }`,
    "_data/authors.yml": "ed:\n  name: The Editor",
    "_posts/2024-03-04-first-light.md": post(
      "title: First light\ndate: 2024-03-04 12:00\ncategories: news local\ntags: sun sky\nimage:\n  path: /assets/sun.png",
      "![Sun]({{ site.baseurl }}/assets/sun.png) [Code]({{ site.repository }}) [Old](https://old.example/log/2023/01/02/dusk.html)",
    ),
    "_posts/old/2023-01-02-dusk.markdown": post("title: Dusk"),
    "_drafts/an-idea.md": "Only a thought.",
    "_layouts/post.html": "{{ content }}",
    "_site/2024/index.md": post("title: Built\ndate: 2024-01-01"),
    "assets/sun.png": "",
    "about.md": post("layout: page\ntitle: About"),
    "README.md": "# My blog",
  };
  const firstLight = {
    name: "First light",
    slug: "first-light",
    status: "published",
    date: "2024-03-04T11:00:00.000Z",
    category: "news",
    tags: ["sun", "sky", "local"],
    author: "The Editor",
    cover: "/uploads/sun.png",
    content: "![Sun](/uploads/sun.png) [Code](https://code.example/r) [Old](/articles/dusk)",
  };

  test("from the site's root", async () => {
    const { format, articles, skipped, refused } = await readBlog(site);
    expect(format).toBe("Jekyll blog");
    expect(articles).toMatchObject([
      { name: "An idea", status: "draft", date: undefined },
      firstLight,
      { name: "Dusk", status: "draft", date: "2023-01-02T00:00:00.000Z" },
    ]);
    expect(origins(skipped).sort()).toEqual([
      "README.md",
      "_config.yml",
      "_data/",
      "_layouts/",
      "_site/",
      "about.md",
      "assets/",
    ]);
    expect(refused).toEqual([]);
  });

  test("from the posts folder, with the site's settings and images", async () => {
    const { articles, skipped } = await readBlog(site, { from: "_posts" });
    expect(articles).toMatchObject([firstLight, { name: "Dusk" }]);
    expect(skipped).toEqual([]);
  });

  test("a page that is asked for by name becomes a page", async () => {
    expect((await readBlog(site, { from: "about.md" })).articles).toMatchObject([
      { name: "About", kind: "page" },
    ]);
  });

  test("folders above _posts are categories, and a post in other markup is refused", async () => {
    const { articles, refused } = await readBlog({
      "_config.yml": "title: Blog",
      "projects.md": post("title: Projects\ndate: 2024-01-01"),
      "travel/_posts/2024-01-01-a.md": post("title: A"),
      "_posts/2024-01-02-b.textile": post("title: B"),
    });
    expect(articles).toMatchObject([{ category: "travel" }]);
    expect(origins(refused)).toEqual(["_posts/2024-01-02-b.textile"]);
  });
});

test.each([".", "content", "content/posts"])("Hugo, from %s", async (from) => {
  const { format, articles, skipped } = await readBlog(
    {
      "hugo.toml": 'baseURL = "https://old.example/"',
      "archetypes/default.md": "+++\ndate = {{ .Date }}\n+++",
      "themes/plain/exampleSite/content/posts/demo.md": post("title: Demo\ndate: 2020-01-01"),
      "content/about.md": post("title: About\ndate: 2020-01-01"),
      "content/posts/_index.md": post("title: Posts"),
      "content/posts/bundle/index.md": `+++\nTitle = "Bundle"\ndate = 2024-03-04T10:00:00+02:00\nsummary = "In short."
categories = ["Field notes"]\nauthors = ["Desk"]\n[cover]\nimage = "hill.jpg"\n+++
{{< figure src="/img/map.png" alt="Map" caption="The way" >}}\n\n[Next]({{< ref "json.md#end" >}})`,
      "content/posts/bundle/hill.jpg": "",
      "content/posts/bundle/sidebar.md": post("title: Sidebar"),
      "content/posts/json.md":
        '{\n"title": "Braces {", "date": "2024-03-05", "draft": true, "url": "/elsewhere/"\n}\n\nText.',
      "content/posts/wip/_index.md": post("cascade:\n  draft: true"),
      "content/posts/wip/later.md": post("title: Later\ndate: 2024-03-06\ntags: machine learning"),
      "static/img/map.png": "",
    },
    { from },
  );
  expect(format).toBe("Hugo blog");
  expect(articles).toMatchObject([
    {
      name: "Bundle",
      slug: "bundle",
      date: "2024-03-04T08:00:00.000Z",
      excerpt: "In short.",
      category: "Field notes",
      author: "Desk",
      cover: "/uploads/hill.jpg",
      content: "![Map](/uploads/map.png)\n*The way*\n\n[Next](/articles/elsewhere#end)",
    },
    { name: "Braces {", slug: "elsewhere", status: "draft", content: "Text." },
    { name: "Later", status: "draft", tags: ["machine learning"] },
  ]);
  expect(origins(skipped)).toContain("content/posts/_index.md");
});

test("Zola", async () => {
  const { format, articles } = await readBlog({
    "config.toml": 'base_url = "https://old.example"\n[taxonomies]',
    "content/blog/_index.md": '+++\nsort_by = "date"\n+++',
    "content/blog/2024-03-04_tides/index.md": `+++\ntitle = "Tides"\ntemplate = "page.html"\nupdated = 2024-04-01
[taxonomies]\ntags = ["sea"]\ncategories = ["Nature"]\nseries = ["Coast"]\n[extra]\nauthor = "Desk"\ncover_image = "wave.png"\n+++
[Moon](@/blog/moon.md) {{ youtube(id="abc") }} {% quote(by="x") %}Words{% end %}`,
    "content/blog/2024-03-04_tides/wave.png": "",
    "content/blog/moon.md": '+++\ntitle = "Moon"\ndate = 2024-03-05\nslug = "luna"\n+++',
  });
  expect(format).toBe("Zola blog");
  expect(articles).toMatchObject([
    {
      slug: "tides",
      date: "2024-03-04T00:00:00.000Z",
      updatedAt: new Date("2024-04-01"),
      tags: ["sea"],
      category: "Nature",
      author: "Desk",
      cover: "/uploads/wave.png",
      content:
        '[Moon](/articles/luna) [Watch on YouTube](https://www.youtube.com/watch?v=abc) `{% quote(by="x") %}`Words`{% end %}`',
      notes: expect.arrayContaining(['An article has no field for "taxonomies.series".']),
    },
    { slug: "luna" },
  ]);
});

test.each([".", "src/content/blog"])("Astro, from %s", async (from) => {
  const { format, articles } = await readBlog(
    {
      "astro.config.mjs": "throw new Error('never run')",
      "node_modules/pkg/post.md": post("title: Package\ndate: 2020-01-01"),
      "public/hero.jpg": "",
      "src/assets/chart.png": "",
      "src/pages/uses.md": post("title: Uses"),
      "src/content/blog/_hidden.md": post("title: Hidden\npubDate: 2022-01-01"),
      "src/content/blog/first.md": post(
        "title: First\npubDate: 'Jul 08 2022'\ndescription: Short.\nheroImage: /hero.jpg",
      ),
      "src/content/blog/second.mdx": post(
        "title: Second\npubDate: 2022-07-09\nimage:\n  url: ../../assets/chart.png\nauthor:\n  name: Desk",
        `import { Image } from "astro:assets";\nimport chart from "../../assets/chart.png";\n\n<Image src={chart} alt="A chart" />\n\n<Counter start={1} />`,
      ),
    },
    { from },
  );
  expect(format).toBe("Astro blog");
  expect(articles).toMatchObject([
    { name: "First", date: "2022-07-08T00:00:00.000Z", excerpt: "Short.", cover: "/uploads/hero.jpg" },
    {
      author: "Desk",
      cover: "/uploads/chart.png",
      content: "![A chart](/uploads/chart.png)\n\n`<Counter start={1} />`",
    },
  ]);
});

test("Eleventy", async () => {
  const { format, articles, skipped } = await readBlog({
    "eleventy.config.js": "",
    "src/index.md": post("title: Home"),
    "src/img/cat.png": "",
    "src/posts/posts.json":
      '{"tags": ["posts", "diary"], "author": "Desk", "permalink": "/p/{{ page.fileSlug }}/"}',
    "src/posts/cats.md": post(
      "title: Cats\ndate: 2024-03-04\ntags: small animals",
      "![{{ title }}]({{ '/img/cat.png' | url }})",
    ),
    "src/posts/dogs.md": post("title: Dogs\ndate: Last Modified\npermalink: /2021/05/06/hounds/index.html"),
    "src/posts/unbuilt.md": post("title: Unbuilt\ndate: 2024-03-04\npermalink: false"),
  });
  expect(format).toBe("Eleventy blog");
  expect(articles).toMatchObject([
    { slug: "cats", tags: ["small animals", "diary"], author: "Desk", content: "![Cats](/uploads/cat.png)" },
    { slug: "hounds", date: "2021-05-06T00:00:00.000Z" },
    { slug: "unbuilt", status: "draft" },
  ]);
  expect(origins(skipped)).toContain("src/index.md");
});
