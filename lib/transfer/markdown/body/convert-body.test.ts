import { describe, expect, test } from "vitest";
import { post, readBlog, type Files } from "../../blog-fixtures";

async function convert(body: string, files: Files = {}) {
  const { articles } = await readBlog({
    "2020-01-01-this.md": post("title: This\nsteps: [one, two]", body),
    "2020-02-03-other.md": post("title: Other"),
    "img/a.png": "",
    "img/two words.png": "",
    "paper.pdf": "",
    ...files,
  });
  return articles.find(({ name }) => name === "This") ?? expect.unreachable();
}

function converts(cases: [written: string, expected: string][]) {
  test.each(cases)("%j", async (written, expected) =>
    expect((await convert(written)).content).toBe(expected),
  );
}

describe("images and links", () => {
  converts([
    ['![A *b*](img/a.png "It\'s")', '![A *b*](/uploads/a.png "It\'s")'],
    ["[![A](./img/a.png?v=2)](/img/a.png)", "[![A](/uploads/a.png)](/uploads/a.png)"],
    ["![A][pic]\n\n[pic]: /img/a.png", "![A][pic]\n\n[pic]: /uploads/a.png"],
    [
      "![](img/two%20words.png) ![](img/two words.png)",
      "![](/uploads/two words.png) ![](/uploads/two words.png)",
    ],
    ["![](img\\a.png)", "![](/uploads/a.png)"],
    [`<img alt="A" src='img/a.png' width=9>`, '<img alt="A" src="/uploads/a.png" width=9>'],
    [
      '<source srcset="img/a.png 1x, /img/a.png 2x">',
      '<source srcset="/uploads/a.png 1x, /uploads/a.png 2x">',
    ],
    ["[Paper](paper.pdf)", "[Paper](/uploads/paper.pdf)"],
    ["[a](2020-02-03-other.md#top) [b](../other/)", "[a](/articles/other#top) [b](/articles/other)"],
    ['<a href="/news/2020/02/03/other.html">a</a>', '<a href="/articles/other">a</a>'],
  ]);

  test("what is missing or elsewhere is reported, and keeps its address", async () => {
    const body =
      "![](gone.png) ![](https://cdn.example/x.png) [tag](/tags/other/) [far](https://example.com/other/)";
    expect(await convert(body)).toMatchObject({
      content: body,
      notes: expect.arrayContaining(["gone.png is not in the blog's folder.", "/tags/other/"]),
    });
  });
});

describe("tags whose meaning is certain", () => {
  converts([
    ["{% highlight ruby linenos %}\nputs `{{ x }}`\n{% endhighlight %}", "```ruby\nputs `{{ x }}`\n```"],
    ["- a\n\n  {% highlight sh %}\nls\n  {% endhighlight %}", "- a\n\n  ```sh\n  ls\n  ```"],
    ['{{< highlight go "linenos=table" >}}\n```\n{{< /highlight >}}', "````go\n```\n````"],
    ["{% raw %}\n```\n{{ page.title }}\n```\n{% endraw %}", "```\n{{ page.title }}\n```"],
    ["```\n{% raw %}\n  {% if a %}\n{% endraw %}\n```", "```\n  {% if a %}\n```"],
    ["Write {% raw %}{{ page.title }}{% endraw %}.", "Write {{ page.title }}."],
    ["`{{</* figure src=a */>}}`", "`{{< figure src=a >}}`"],
    ["[a]({{ site.baseurl }}{% post_url 2020-02-03-other %})", "[a](/articles/other)"],
    ["[a]({% link\n_posts/2020-02-03-other.md %})", "[a](/articles/other)"],
    [
      "![]({% link img/a.png %}) ![]({{ 'img/a.png' | relative_url }})",
      "![](/uploads/a.png) ![](/uploads/a.png)",
    ],
    ["![]({{ '/img/a.png' | prepend: site.baseurl }})", "![](/uploads/a.png)"],
    ["{% for step in page.steps %}\n- {{ step | upcase }}\n{% endfor %}", "- ONE\n- TWO"],
    ["{% comment %}\nnot {{ yet }}\n{% endcomment %}", "<!-- not {{ yet }} -->"],
    ['{% image "./img/a.png", "A view" %}', "![A view](/uploads/a.png)"],
    ["{% gist someone/abc123 %}", "[See the gist](https://gist.github.com/someone/abc123)"],
    [
      '* TOC\n{:toc}\n\n## A {#a}\n\n[b](https://b.example){:target="_blank"}\n{: .note}\n',
      "## A\n\n[b](https://b.example)",
    ],
    ["See [a].\n[a]: https://a.example", "See [a].\n\n[a]: https://a.example"],
  ]);
});

describe("other tags stay readable", () => {
  converts([
    ["{% include note.html\n  text='*a*' %}", "`{% include note.html text='*a*' %}`"],
    ["{{< note >}}**Mind**{{< /note >}}", "`{{< note >}}`**Mind**`{{< /note >}}`"],
    ["{{ 'now' | date: '%Y' }}", "`{{ 'now' | date: '%Y' }}`"],
    [
      "{% if a %}{% assign b = 1 %}{% endif %} {{ b }}",
      "`{% if a %}{% assign b = 1 %}{% endif %}` `{{ b }}`",
    ],
    ["See [*it*]({{ site.repo\n}}/1).", "See *it*[^address-1].\n\n[^address-1]: `{{ site.repo }}/1`"],
    [
      "[a][] ![b][a]\n\n[a]: {{ site.repo }}",
      "a[^address-1] b[^address-1]\n\n[^address-1]: `{{ site.repo }}`",
    ],
    ["[unused]: {{ site.repo }}/1", "<!-- [unused]: {{ site.repo }}/1 -->"],
    ["[a]({% post_url gone %}): b", "a[^address-1]\\: b\n\n[^address-1]: `{% post_url gone %}`"],
    ['<a href="{{ site.repo }}">a</a>', '<a data-href="{{ site.repo }}">a</a>'],
  ]);

  test("and are reported", async () => {
    const { notes } = await convert("{% include a.html %} {{ site.x }} {{ site.x }}");
    expect(notes).toContain("Kept as text: {% include a.html %}, {{ site.x }}");
  });
});

test.each([
  "```liquid\n{{ page.title }} {% post_url 2020-02-03-other %} ![](img/a.png)\n{: .a}\n```",
  "    {% highlight ruby %}\n    a\n    {% endhighlight %}",
  '`{{ site.baseurl }}/a` and `<img src="img/a.png">`',
  "It answers {:ok, value} or {:error}.",
  "$\\frac{{a}}{b} + x^{{2}}$",
  "Hard  \nbreak, _odd_   spacing\n\n+ and <https://example.com>\n\n[^1]: A note.",
])("%j is left alone", async (body) => {
  const { content, notes } = await convert(body);
  expect(content).toBe(body);
  expect(notes.join()).not.toMatch(/Kept as text|converted/);
});

test("a blog that has no Liquid keeps the raw tags in its samples", async () => {
  const body = "```\n{% raw %}{{ a }}{% endraw %}\n```";
  expect(
    (await convert(body, { "astro.config.mjs": "", "2020-01-01-this.md": post("title: This", body) }))
      .content,
  ).toBe(body);
});
