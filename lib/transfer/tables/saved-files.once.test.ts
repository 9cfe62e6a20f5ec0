import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import type { ImportOptions } from "..";
import type { Files } from "../blog-fixtures";
import { importFile, refusals, sheetRow, workbookOf } from "./table-fixtures";

async function openSite() {
  const attributes = {
    name: { type: "string", required: true },
    code: { type: "string" },
    price: { type: "decimal" },
    count: { type: "integer" },
    day: { type: "date" },
  };
  const { ctx } = await createTestSite({
    project: await writeProject(collection("part", attributes)),
    headless: true,
  });
  return {
    run: (files: Files, options?: ImportOptions) => importFile(ctx, files, { type: "parts", ...options }),
    parts: () => ctx.documents("api::part.part").findMany({ sort: "id" }),
  };
}

const CLEAN = "name,code,price,count,day\nCafé crème,00042,1234.5,1200,2026-03-04\nSüß,7,0.3,3,2026-03-25\n";
const GERMAN =
  "Name;Code;Price (€);Count;Day\r\nCafé crème;00042;1.234,50 €;1.200;04.03.2026\r\nSüß;7;0,30 €;3;25.03.2026\r\n";
const ENTRIES = [
  { name: "Café crème", code: "00042", price: 1234.5, count: 1200, day: "2026-03-04" },
  { name: "Süß", code: "7", price: 0.3, count: 3, day: "2026-03-25" },
];
const number = (value: number, style = 0): string => `<c s="${style}"><v>${value}</v></c>`;
const SHEET = [
  sheetRow("Parts in stock"),
  sheetRow("Name", "Code", "Price", "Count", "Day"),
  sheetRow('<c t="s"><v>0</v></c>', number(42, 3), number(1234.5, 2), number(1200), number(46085, 1)),
  sheetRow("Süß", number(7), `<c><f>0.1+0.2</f><v>${0.1 + 0.2}</v></c>`, number(3), number(46106, 1)),
].join("");

test("a table gives the same entries however it was saved", async () => {
  const { run, parts } = await openSite();
  await run({ "clean.csv": CLEAN });
  expect(await parts()).toMatchObject(ENTRIES);

  const saved: Files = {
    "marked.csv": `\uFEFF${CLEAN}`,
    "old-mac.csv": CLEAN.replaceAll("\n", "\r"),
    "unicode.txt": iconv.encode(CLEAN.replaceAll(",", "\t"), "utf-16le", { addBOM: true }),
    "german.csv": iconv.encode(GERMAN, "windows-1252"),
    "declared.csv": `sep=;\n${GERMAN}`,
    "report.csv": `Parts in stock,,,,\n\n${CLEAN.replace("\nS", "\n,,,,\nS")}\nTotal,,1234.8,1203,\n`,
    "american.csv":
      'name, code, price, count, day\nCafé crème ,00042,"$1,234.50","1,200",3/4/26\nSüß,7,$.30,3,3/25/26',
    "book.xlsx": workbookOf({ Notes: sheetRow("Read me"), Stock: SHEET }, ["Café crème"]),
    "list.json": JSON.stringify(ENTRIES, null, 2),
    "answer.json": JSON.stringify({ data: ENTRIES.map((attributes, id) => ({ id, attributes })), meta: {} }),
    "lines.jsonl": ENTRIES.map((entry) => JSON.stringify(entry)).join("\r\n"),
  };
  for (const [name, content] of Object.entries(saved)) {
    const { counts } = await run({ [name]: content });
    expect(counts, name).toMatchObject({ alreadyImported: 2, created: 0, updated: 0, refused: 0 });
  }
});

test("a file that is ambiguous, cut off or of the wrong kind stores nothing, and says why", async () => {
  const { run, parts } = await openSite();
  const cases: [string, string | Buffer, RegExp, ImportOptions?][] = [
    [
      "a.csv",
      "name,day\nA,2026-01-01\nB,03/04/2026\n",
      /row 3.*3 April 2026 or 4 March 2026.*--date-order dmy/,
    ],
    ["a.csv", "name,day\nA,13/04/2026\nB,04/13/2026\nC,03/04/2026\n", /row 4.*--date-order/],
    ["a.csv", 'name,price\nA,"1,234"\n', /row 2.*1234 or 1.234.*--decimal point/],
    ["a.csv", "name;price\nA;1.234\n", /--decimal comma/],
    ["a.csv", "name,price\nA,$1\nB,€2\n", /mixes currencies: \$ in row 2 and € in row 3/],
    ["a.csv", 'name,code\nA,1\nB,"half', /cut off.*row 3/],
    ["a.json", '[{"name":"A"},{"name":', /cut off/],
    ["a.xlsx", workbookOf({ Stock: SHEET }).subarray(0, 300), /cut off/],
    ["a.xlsx", workbookOf({ Stock: SHEET }), /no sheet called "Sales". It has "Stock"/, { sheet: "Sales" }],
    ["a.xls", Buffer.from("d0cf11e0a1b11ae10000", "hex"), /Save it as .xlsx or CSV/],
    ["a.csv", "<!DOCTYPE html><title>Sign in</title>", /web page/],
    ["a.csv", "", /empty/],
    ["a.csv", "colour,size\nred,2\n", /None of its columns \("colour", "size"\)/],
    ["a.csv", CLEAN, /Pass --type with one of: parts/, { type: undefined }],
    ["a.csv", CLEAN, /no type called "bolts"/, { type: "bolts" }],
  ];
  for (const [name, content, message, options] of cases)
    await expect(run({ [name]: content }, options)).rejects.toThrow(message);
  expect(await parts()).toEqual([]);

  await run({ "a.csv": "name;price;day\nA;1.234;03/04/2026\n" }, { decimal: "comma", dateOrder: "mdy" });
  expect(await parts()).toMatchObject([{ price: 1234, day: "2026-03-04" }]);
});

test("a row that cannot be trusted is refused by its number", async () => {
  const { run, parts } = await openSite();
  const csv = "name,price,count\nA,1,50,2\nB,15%,1\nC,1,2.5\nD,2,2\nE,3";
  expect(refusals(await run({ "a.csv": csv }))).toEqual([
    expect.stringMatching(/^row 2: It has 4 cells, but the header has 3/),
    'row 3: "15%" under "price" is not a number.',
    'row 4: "2.5" under "count" is not a whole number.',
    expect.stringMatching(/^row 6: The file is cut off/),
  ]);
  const sheet = sheetRow("name", "price") + sheetRow("F", '<c t="e"><v>#DIV/0!</v></c>');
  expect(refusals(await run({ "a.xlsx": workbookOf({ sheet }) }))).toEqual([
    'row 2: The cell under "price" holds the error #DIV/0!.',
  ]);
  expect(refusals(await run({ "a.jsonl": '{"name":"G"}\n{"name":\n' }))).toEqual([
    "line 2: It is not valid JSON, or is cut off.",
  ]);
  expect(await parts()).toMatchObject([{ name: "D" }, { name: "G" }]);
});
