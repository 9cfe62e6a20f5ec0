import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { createMovingSite, picture } from "@/lib/testing/moving-site";
import { startReceiver } from "@/lib/testing/receiver";
import { importPath } from "..";
import { writeBlog } from "../blog-fixtures";
import { attachment, item, meta, OLD_SITE, wxr } from "./wxr-fixtures";

const CLEAN = wxr(item(1, "Café", { "content:encoded": "Déjà vu à l’été,\ncrème brûlée.\n\nVoilà." }));

test("an export gives the same articles however it was saved", async () => {
  const site = await createMovingSite();
  await site.bring(CLEAN);
  const savings = {
    "UTF-16": iconv.encode(CLEAN, "utf-16le", { addBOM: true }),
    "Windows-1252": iconv.encode(CLEAN, "windows-1252"),
    "a byte-order mark and CRLF": `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`,
    "CR alone": CLEAN.replaceAll("\n", "\r"),
    "PHP's warnings": `<b>Warning</b>: out of cheese & biscuits<br />\n${CLEAN}\nNotice: again`,
    "a control character": CLEAN.replace("Voilà", "Voi\u0003là"),
    "another prefix": CLEAN.replace("xmlns:wp", "xmlns:w").replaceAll("wp:", "w:"),
  };
  for (const [name, saved] of Object.entries(savings))
    expect((await site.bring(saved)).counts, name).toMatchObject({ alreadyImported: 1, created: 0 });
});

test("WXR 1.0 is read, with its bare ampersands and its terms named twice", async () => {
  const site = await createMovingSite();
  const old = `<item><title>Fish & chips&nbsp;today</title><dc:creator>desk@old.example</dc:creator>
    <pubDate>Tue, 05 Jun 2007 10:00:00 +0200</pubDate><wp:status>publish</wp:status>
    <category>Food</category><category domain="category" nicename="food">Food</category>
    <category domain="tag">Cod</category><category domain="tag" nicename="cod">Cod</category>
    <content:encoded>&lt;b&gt;Hot&lt;/b&gt;</content:encoded></item>`;
  await site.bring(wxr(old).replace("1.2", "1.0"));
  expect(await site.published()).toMatchObject([
    {
      name: "Fish & chips today",
      content: "**Hot**",
      date: "2007-06-05T08:00:00.000Z",
      author: { name: "desk" },
      category: { name: "Food" },
      tags: [{ name: "Cod" }],
    },
  ]);
});

test("an entity that the file declares is never expanded", async () => {
  const site = await createMovingSite();
  const folder = await writeBlog({ "secret.txt": "Secret" });
  const doctype = `<!DOCTYPE rss [<!ENTITY own "Secret"><!ENTITY file SYSTEM "file://${folder}/secret.txt">]>`;
  const post = item(1, "A").replace("<![CDATA[Text.]]>", "&own; &file;");
  await site.bring(wxr(post).replace("<rss", `${doctype}<rss`));
  expect(await site.published()).toMatchObject([{ content: "\\&own; \\&file;" }]);
});

test("a file that is cut off, or is a plain feed, says so and changes nothing", async () => {
  const site = await createMovingSite();
  const whole = wxr(item(1, "One"), item(2, "Two"));
  for (const end of [whole.lastIndexOf("Text."), whole.indexOf("</channel>")])
    await expect(site.bring(whole.slice(0, end))).rejects.toThrow("It is cut off");
  await expect(site.bring("<rss><channel></channel></rss>")).rejects.toThrow("does not read");
  await expect(
    importPath(site.ctx, await writeBlog({ "a.xml": whole }), { uploads: "/none" }),
  ).rejects.toThrow("not a folder");
  expect(await site.drafts()).toEqual([]);
});

test("a damaged item or a doubtful date is refused with its line, and stops no other", async () => {
  const site = await createMovingSite();
  const file = wxr(
    item(1, "Broken", {}, "<b></i>"),
    item(2, "Doubtful", { "wp:post_date_gmt": "03/04/2020" }),
    item(3, "Deep", { "content:encoded": "<div>".repeat(5000) }),
    item(4, "Sound"),
  );
  const report = await site.bring(file);
  expect(report.refused).toEqual([
    { origin: 'line 3 "Broken"', reason: expect.stringContaining("damaged on line 3") },
    { origin: 'line 4 "Doubtful"', reason: expect.stringContaining("--date-order") },
    { origin: 'line 5 "Deep"', reason: expect.stringContaining("nested too deeply") },
  ]);
  expect(report.questions).toMatchObject([{ option: "dateOrder" }]);
  expect((await site.bring(file, { dateOrder: "dmy" })).created).toMatchObject([
    { name: "Doubtful", date: "2020-04-03T00:00:00.000Z" },
  ]);
});

test("the parts of an export are read as one, with the uploads beside them and nothing outside", async () => {
  const site = await createMovingSite();
  const uploads = `${OLD_SITE}/wp-content/uploads`;
  const content = `<img src="${uploads}/..%2F..%2Foutside.png">`;
  const folder = await writeBlog({
    "export/part-1.xml": wxr(item(1, "One", { "content:encoded": content }, meta("_thumbnail_id", 2))),
    "export/part-2.xml": wxr(attachment(2, `${uploads}/2020/01/caf%C3%A9.png`)),
    "export/uploads/2020/01/café.png": await picture("teal"),
    "outside.png": await picture("red"),
  });
  const report = await importPath(site.ctx, `${folder}/export`);
  expect(report.added.files).toEqual(["café.png"]);
  expect(await site.published()).toMatchObject([{ cover: { name: "café.png" } }]);
});

test("another host is asked only with --fetch-media, and a file that it lacks keeps its link", async () => {
  const quay = await picture("teal");
  const host = await startReceiver((response, { path }) =>
    path === "/quay.png" ? response.end(quay) : response.writeHead(404).end(),
  );
  const site = await createMovingSite({ settings: { ALLOWED_PRIVATE_HOSTS: "receiver.test" } });
  const content = `<img src="${host.url}/quay.png">\n\n<img src="${host.url}/gone.png">`;
  const file = wxr(item(1, "One", { "content:encoded": content }));
  await site.bring(file);
  expect(host.requests).toEqual([]);

  const report = await site.bring(file, { fetchMedia: true });
  expect(report.notes).toMatchObject([{ message: expect.stringContaining("answered 404") }]);
  const [{ content: markdown }] = await site.published();
  expect(markdown).toMatch(new RegExp(`^!\\[]\\(/uploads/.+\n\n!\\[]\\(${host.url}/gone.png\\)$`));
});
