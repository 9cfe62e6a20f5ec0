import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import fc from "fast-check";
import { mapValues } from "lodash";
import { expect, test } from "vitest";
import { CSV_START, csvLine } from "@/lib/cms";
import { createTestSite, restaurantModel, temporaryFolder } from "@/lib/testing";
import { damaged, explained, guardPrototypes, LIMIT, misshapen, runs, SPLINTERS } from "@/lib/testing/damage";
import { createMovingSite } from "@/lib/testing/moving-site";
import { importPath } from "..";
import { zipOf } from "../archive/zip-fixture";
import { openTable } from "../tables/formats/open-table";
import { sheetRow, workbookParts } from "../tables/table-fixtures";
import { parseNumeral } from "../tables/values/numerals";
import { parseDate } from "../text/parse-date";
import { parseJson } from "../text/stream-json";
import { attachment, filed, item, meta, wxr } from "../wordpress/wxr-fixtures";

const ENTRY = {
  ...{
    name: "Nok",
    seats: "1,200",
    openedOn: "25/04/2019",
    opensAt: "9:30",
    extras: { a: [1] },
    cover: "a.png",
  },
  ...{
    story: "![a](b.png)",
    cuisines: ["Thai"],
    city: { name: "Bath" },
    address: { street: "Quay", geo: { lat: 1 } },
  },
  ...{
    sections: [{ __component: "section.text", heading: "Hi" }],
    status: "draft",
    documentId: "abcdefgh12",
  },
};
const cells = Object.values(ENTRY).map((value) =>
  typeof value === "string" ? value : JSON.stringify(value),
);
const parts = workbookParts(
  {
    Sheet:
      sheetRow("name", "rating", "openedOn") +
      sheetRow('<c r="A2" t="s"><v>0</v></c>', '<c s="2"><v>1.5</v></c>', '<c s="1"><v>46085</v></c>'),
  },
  ["Nok"],
);
const workbooks = fc.oneof(
  ...Object.entries(parts).map(([path, xml]) =>
    damaged(xml).map((part) => zipOf({ ...parts, [path]: part })),
  ),
);

const SHOPIFY = `Handle,Title,Body (HTML),Option1 Value,Variant SKU,Variant Price,Variant Inventory Qty,Image Src
oar,Oar,"<p>Ash <a href=""/a"">wood</a></p><table><tr><td>2 m</table>",Long,O1,9.50,2,https://cdn.test/a.jpg
oar,,,Short,O2,8.00,1,
`;
const POST = `---
title: Tide
date: 2024-03-25 10:00 +0200
tags: [sea]
image: {path: a.png}
---
{% assign a = "b" %}{{ a | upcase }} {{< figure src="a.png" >}} [b]({% post_url 2020-01-01-b %}) <Image src={a} />
`;

const BODY = `[caption id="a"]<img src="a.png"> Oar[/caption] [gallery ids="2"]
<!-- wp:embed {"url":"https://video.test/1"} /--> [code lang="js"]a < b[/code]`;
const WXR = wxr(
  attachment(2, "https://old.example/wp-content/uploads/a.png"),
  item(1, "Tide", { "content:encoded": BODY }, filed("category", "Sea"), meta("_thumbnail_id", 2)),
);
const words = { type: "text", text: "Ebb", format: 3 };
const GHOST = JSON.stringify({
  meta: { version: "5.0.0" },
  data: {
    posts: [
      { id: "1", title: "A", lexical: { root: { children: [{ type: "paragraph", children: [words] }] } } },
      { id: "2", title: "B", mobiledoc: { markups: [["b"]], sections: [[1, "p", [[0, [0], 1, "Flow"]]]] } },
    ].map((post) => mapValues(post, (value) => (typeof value === "string" ? value : JSON.stringify(value)))),
    tags: [{ id: "3", name: "Sea" }],
    posts_tags: [{ post_id: "1", tag_id: "3" }],
  },
});

const asJson = (value: unknown): string => JSON.stringify(value);

const FILES: [name: string, type: string | undefined, fc.Arbitrary<string | Buffer>][] = [
  ["table.csv", "restaurants", damaged(csvLine(Object.keys(ENTRY)) + csvLine(cells))],
  ["list.json", "restaurants", fc.oneof(damaged(asJson({ data: [ENTRY] })), misshapen([ENTRY]).map(asJson))],
  ["lines.jsonl", "restaurants", damaged(`${JSON.stringify(ENTRY)}\n{"name":"Lux"}\n`)],
  ["book.xlsx", "restaurants", workbooks],
  ["bytes.csv", "restaurants", fc.uint8Array({ maxLength: 60 }).map((bytes) => Buffer.from(bytes))],
  ["shopify.csv", undefined, damaged(SHOPIFY)],
  ["post.md", undefined, damaged(POST)],
  ["wordpress.xml", undefined, damaged(WXR)],
  ["ghost.json", undefined, fc.oneof(damaged(GHOST), misshapen(JSON.parse(GHOST)).map(asJson))],
];

guardPrototypes();

test.each(FILES)(
  "a damaged %s is imported or explained",
  { timeout: LIMIT },
  async (name, type, contents) => {
    const { ctx } = await createTestSite(type ? restaurantModel : {});
    const path = join(await temporaryFolder(), name);
    const property = fc.asyncProperty(contents, async (content) => {
      await writeFile(path, content);
      await importPath(ctx, path, { type }).catch(explained);
    });
    await fc.assert(property, runs(20));
  },
);

test("the blogs' exports are whole before they are damaged", async () => {
  const site = await createMovingSite();
  for (const content of [WXR, GHOST]) await site.bring(content);
  expect(await site.ctx.documents("api::article.article").count({ status: "draft" })).toBe(3);
});

test("any text that is written as CSV is read back", { timeout: LIMIT }, async () => {
  const path = join(await temporaryFolder(), "table.csv");
  const unit = fc.constantFrom(
    ...SPLINTERS.filter((splinter) => !/[\0\r\uFEFF]/.test(splinter)),
    "=",
    "+",
    " ",
    "é",
  );
  const text = fc.string({ unit }).map((cell) => cell.trim());
  const expected = { name: "rows", knows: (column: string) => ["id", "a", "b"].includes(column) };
  const property = fc.asyncProperty(fc.array(fc.tuple(text, text), { maxLength: 4 }), async (pairs) => {
    const rows = pairs.map((pair) => ["row", ...pair]);
    await writeFile(path, CSV_START + [["id", "a", "b"], ...rows].map(csvLine).join(""));
    const read = [];
    for await (const row of (await openTable(path, expected, {})).rows())
      read.push(row.fault ?? [...row.cells.values()]);
    expect(read).toEqual(rows);
  });
  await fc.assert(property, runs(40));
});

test("an amount is read back in the spelling of any country", { timeout: LIMIT }, () => {
  const marks = {
    "en-US": "point",
    "en-IN": "point",
    "de-CH": "point",
    "de-DE": "comma",
    "fr-FR": "comma",
    "sv-SE": "comma",
    "pt-BR": "comma",
  } as const;
  const amounts = fc.integer().map((cents) => cents / 100);
  const property = fc.property(
    amounts,
    fc.constantFrom(...Object.entries(marks)),
    fc.constantFrom("USD", "EUR", "GBP"),
    (amount, [locale, mark], currency) => {
      const text = amount.toLocaleString(locale, { style: "currency", currency });
      expect(Number(parseNumeral(text).readings[mark]), text).toBe(amount);
    },
  );
  fc.assert(property, runs(200));
});

test(
  "a damaged date is a real day or none, and JSON is read as the platform reads it",
  { timeout: LIMIT },
  () => {
    const dates = fc.oneof(damaged("Tue, 3 March 2026 9:30 pm +0100"), damaged("03/04/2026"));
    fc.assert(
      fc.property(dates, (text) => parseDate(text).every(({ year }) => year >= 1000 && year <= 9999)),
      runs(200),
    );
    const json = fc.dictionary(
      fc.constantFrom("__proto__", "constructor", "a"),
      fc.oneof(fc.string(), fc.constant({ polluted: 1 })),
    );
    fc.assert(
      fc.property(
        json.map((value) => JSON.stringify(value)),
        (text) => JSON.stringify(parseJson(text)) === text,
      ),
      runs(50),
    );
  },
);
