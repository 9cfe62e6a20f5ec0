import { expect, test } from "vitest";
import { htmlToMarkdown } from "./to-markdown";

test.each([
  ["spaces move out of emphasis", "<p>a<b> b </b>c<i></i></p>", "a **b** c"],
  ["empty paragraphs and double breaks are only space", "<p>&nbsp;</p><p>a<br><br>b<br>c</p>", "a\n\nb\\\nc"],
  ["text that looks like Markdown stays text", "<p>1. *a* &lt;b&gt;</p>", "1\\. \\*a\\* \\<b>"],
  ["a nested list stays tight", "<ol><li>a<ul><li>b</ul><li>c</ol>", "1. a\n   - b\n2. c"],
  [
    "code keeps its language and spaces",
    '<pre class="brush: php">if (a)\n  b &lt; c;</pre>',
    "```php\nif (a)\n  b < c;\n```",
  ],
  [
    "a caption goes below its picture",
    '<figure><img src="a.png" alt="A"><figcaption>Quay</figcaption></figure>',
    "![A](a.png)\n*Quay*",
  ],
  [
    "a lazy picture has its real address",
    '<img src="data:," data-src="a.png"><noscript><img src="a.png"></noscript>',
    "![](a.png)",
  ],
  [
    "a player's frame is a link to its page",
    '<iframe src="//www.youtube.com/embed/abc?rel=0"></iframe>',
    "<https://www.youtube.com/watch?v=abc>",
  ],
  ["script goes, and its link is text", '<script>run()</script><a href="javascript:run()">a</a>', "a"],
  [
    "a plain table is Markdown",
    '<table><tr><th>A<th style="text-align:right">B<tr><td>1|2<td>3<br>4</table>',
    "| A | B |\n| - | -: |\n| 1\\|2 | 3<br>4 |",
  ],
  [
    "a merged cell needs HTML",
    '<table class="x"><tr><td colspan="2">A</table>',
    '<table><tbody><tr><td colspan="2">A</td></tr></tbody></table>',
  ],
  [
    "a raised link to a list is a footnote",
    '<p>a<sup><a id="r" href="#n">1</a></sup></p><ol><li id="n">b <a href="#r">↩</a></ol>',
    "a[^1]\n\n[^1]: b",
  ],
  [
    "the target of a link within the text is kept",
    '<a href="#end">a</a><h2 id="end">Last</h2>',
    '[a](#end)\n\n## <a id="end"></a>Last',
  ],
])("%s", (_name, html, markdown) => expect(htmlToMarkdown(html)).toBe(markdown));
