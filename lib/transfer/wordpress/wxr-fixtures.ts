export const OLD_SITE = "https://old.example";

type Fields = Record<string, string | number>;

function fields(values: Fields): string {
  return Object.entries(values)
    .map(([name, value]) => `<${name}><![CDATA[${value}]]></${name}>`)
    .join("");
}

export function part(name: string, values: Fields): string {
  return `<${name}>${fields(values)}</${name}>`;
}

export function meta(key: string, value: string | number): string {
  return part("wp:postmeta", { "wp:meta_key": key, "wp:meta_value": value });
}

export function filed(domain: string, name: string): string {
  return `<category domain="${domain}" nicename="${name.toLowerCase()}">${name}</category>`;
}

/** A published post, on one line, unless the fields say otherwise. `xml` is added as it is. */
export function item(id: number, title: string, values: Fields = {}, ...xml: string[]): string {
  const slug = title.toLowerCase().replaceAll(" ", "-");
  const usual = {
    ...{ title, link: `${OLD_SITE}/2020/01/${slug}/`, "content:encoded": "Text." },
    ...{ "wp:post_id": id, "wp:post_name": slug, "wp:status": "publish", "wp:post_type": "post" },
    "wp:post_date_gmt": "2020-01-02 09:30:00",
  };
  return `<item>${fields({ ...usual, ...values })}${xml.join("")}</item>`;
}

export function attachment(id: number, url: string, values: Fields = {}, ...xml: string[]): string {
  const own = { "wp:post_type": "attachment", "wp:status": "inherit", "wp:attachment_url": url };
  return item(id, `File ${id}`, { ...own, ...values }, ...xml);
}

/** An export whose parts stand one to a line, from line 3. */
export function wxr(...parts: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/"><channel><link>${OLD_SITE}</link>
${parts.join("\n")}
</channel></rss>`;
}
