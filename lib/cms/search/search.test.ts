import { expect, test } from "vitest";
import { createTestSite } from "@/lib/testing";

async function siteWith(articles: Record<string, string>) {
  const site = await createTestSite();
  for (const [name, content] of Object.entries(articles))
    await site.http.create("/api/articles", { name, content });
  const find = async (_q, query = {}) =>
    (await site.anonymous.get("/api/articles", { _q, ...query })).data.map(({ name }) => name);
  return { ...site, find };
}

test("a word in the title outranks any number of it in a body, unless a sort is given", async () => {
  const { find } = await siteWith({
    Notes: "harbour ".repeat(300),
    "The harbour at night": "boats ".repeat(2000),
    Aside: "A harbour.",
  });
  expect((await find("harbour"))[0]).toBe("The harbour at night");
  expect(await find("harbour", { sort: "name" })).toEqual(["Aside", "Notes", "The harbour at night"]);
});

test("words match in any order, and only the last as a prefix", async () => {
  const { find } = await siteWith({ Lighthouse: "The keeper trims the wick." });
  expect(await find("wick keeper lighth")).toEqual(["Lighthouse"]);
  expect(await find("lighth keeper")).toEqual([]);
  expect(await find("keeper gull")).toEqual([]);
});

test("case and accents do not matter in any script, composed or not", async () => {
  const { find } = await siteWith({
    French: "Un CAFÉ très serré",
    Decomposed: "cre\u0300me bru\u0302le\u0301e",
    Greek: "Η ΟΔΌΣ Αθηνάς",
    Russian: "Ёлка в МОСКВЕ",
    Others: "Straße İstanbul Łódź Tiếng Việt ＷＩＤＥ",
    Pointed: "مُحَمَّد שָׁלוֹם",
    Hindi: "किताब",
  });
  const expected = {
    French: ["cafe", "CAFE\u0301", "tres"],
    Decomposed: ["crème", "BRULEE"],
    Greek: ["οδος", "ΑΘΗΝΑΣ"],
    Russian: ["елка", "москве"],
    Others: ["STRASSE", "istanbul", "lodz", "tieng viet", "wide"],
    Pointed: ["محمد", "שלום"],
    Hindi: ["किताब"],
  };
  for (const [name, queries] of Object.entries(expected)) {
    for (const query of queries) expect(await find(query), query).toEqual([name]);
  }
  expect(await find("कातिब")).toEqual([]);
});

test("Chinese and Japanese words are found inside a sentence, and so are Latin words amid them", async () => {
  const { find } = await siteWith({
    Japanese: `${"あ".repeat(20_000)}私は東京でJekyllのブログを書きます。`,
    Chinese: "我们在北京使用静态网站生成器，东方。",
    Korean: "서울에서 글을 씁니다",
  });
  for (const query of ["東京", "ブログ", "ﾌﾞﾛｸﾞ", "フ\u3099ロク\u3099", "jekyll", "東京 jek"])
    expect(await find(query), query).toEqual(["Japanese"]);
  for (const query of ["北京", "网站", "网"]) expect(await find(query), query).toEqual(["Chinese"]);
  expect(await find("서울".normalize("NFD"))).toEqual(["Korean"]);
  expect(await find("东京")).toEqual([]);
});

test("%, quotes and operators are plain text", async () => {
  const { find } = await siteWith({ Sale: 'A "100%" cotton shirt OR not', Other: "Linen" });
  for (const query of ["100%", '"cotton', "cotton OR", "NOT shirt", "-cotton*", "(shirt)^"])
    expect(await find(query), query).toEqual(["Sale"]);
  for (const query of ["%", '"', "*", "cotton OR linen", "title:sale", "'; --"])
    expect(await find(query), query).toEqual([]);
});

test("a visitor never matches a draft, and the index follows every edit", async () => {
  const { find, http, anonymous } = await siteWith({});
  const path = `/api/articles/${await http.create("/api/articles", { name: "Report", content: "public" })}`;
  await http.put(path, { content: "embargoed" }, { status: "draft" });

  expect(await find("embargoed")).toEqual([]);
  expect((await anonymous.get("/api/articles", { _q: "embargoed", status: "draft" })).status).toBe(403);
  expect((await http.get("/api/articles", { _q: "embargoed", status: "draft" })).data).toHaveLength(1);
  await http.put(`${path}/publish`);
  expect([await find("embargoed"), await find("public")]).toEqual([["Report"], []]);
  await http.put(`${path}/unpublish`);
  expect(await find("embargoed")).toEqual([]);
});

test("highlights show a reader's text around the match, without its Markdown", async () => {
  const content = `${"Padding words. ".repeat(40)}See **the [Café](https://example.com/hidden)** and \`a_b\`. ${"More words. ".repeat(40)}`;
  const { anonymous, find } = await siteWith({ "Café guide": content });

  const [{ highlights }] = (await anonymous.get("/api/articles", { _q: "cafe", withHighlights: true })).data;

  expect(highlights.name).toEqual([
    { text: "Café", match: true },
    { text: " guide", match: false },
  ]);
  expect(highlights.content.map(({ text, match }) => (match ? `<${text}>` : text)).join("")).toMatch(
    /^….{20,60}See the <Café> and a_b\. More.*…$/,
  );
  expect(await find("hidden")).toEqual([]);
});

test("a text of very many or very long words is still searched", async () => {
  const many = Array.from({ length: 120_000 }, (_, index) => `word${index}`).join(" ");
  const { find } = await siteWith({ Many: many, Long: `${"x".repeat(5000)} needle` });
  expect([await find("word119999"), await find("needle")]).toEqual([["Many"], ["Long"]]);
});
