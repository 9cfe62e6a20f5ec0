const SITE = "https://blog.example.com";
const HEAD = `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:wp="http://wordpress.org/export/1.2/">
<channel><link>${SITE}</link><wp:wxr_version>1.2</wp:wxr_version>
`;

const fields = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<${name}><![CDATA[${value}]]></${name}>\n`)
    .join("");

const words = (number) =>
  `The tide in café number ${number} rose <em>slowly</em> over the stones of the old quay, and the boats that had lain in the mud all morning began to lift. `.repeat(
    3,
  );

function textOf(number, picture) {
  const paragraphs = Array.from({ length: 9 }, (_, index) => words(number + index));
  paragraphs.push(`See <a href="${SITE}/tide-${Math.ceil(number / 2)}/">an earlier post</a>.`);
  const list = "<ul><li>Ropes</li><li>Nets</li></ul>";
  if (number % 2)
    return `[caption]<img src="${picture}"> The quay[/caption]\n\n${paragraphs.join("\n\n")}\n${list}`;
  const blocks = paragraphs.map((text) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->\n`);
  return `${blocks.join("\n")}<figure><img src="${picture}"><figcaption>The quay</figcaption></figure>${list}`;
}

/** A post in the classic or the block editor's HTML, with terms, comments and an attachment. */
function postOf(number) {
  const picture = `${SITE}/wp-content/uploads/2020/01/quay-${number}.jpg`;
  const post = fields({
    title: `Tide ${number}`,
    link: `${SITE}/tide-${number}/`,
    "dc:creator": `desk-${number % 10}`,
    "content:encoded": textOf(number, picture),
    "wp:post_id": number * 2,
    "wp:post_date_gmt": new Date(Date.UTC(2010, 0, 1, number)).toISOString().slice(0, 19).replace("T", " "),
    "wp:post_name": `tide-${number}`,
    "wp:status": number % 20 ? "publish" : "draft",
    "wp:post_type": "post",
  });
  const term = (domain, name) => `<category domain="${domain}" nicename="${name}">${name}</category>\n`;
  const terms = term("category", `c${number % 20}`) + term("post_tag", `t${number % 500}`);
  const comments = `<wp:comment>${fields({ "wp:comment_content": words(number) })}</wp:comment>\n`.repeat(3);
  const attachment = fields({
    title: `Quay ${number}`,
    link: `${SITE}/tide-${number}/quay/`,
    "wp:post_id": number * 2 + 1,
    "wp:post_parent": number * 2,
    "wp:post_type": "attachment",
    "wp:attachment_url": picture,
  });
  return `<item>\n${post}${terms}${comments}</item>\n<item>\n${attachment}</item>\n`;
}

export const wxrCase = {
  name: "wxr",
  file: "blog.xml",
  // Just over 200 MB.
  count: 28_082,
  *text(count) {
    yield HEAD;
    for (let number = 1; number <= count; number++) yield postOf(number);
    yield "</channel></rss>\n";
  },
};
