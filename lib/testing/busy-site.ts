import sharp from "sharp";
import { expect } from "vitest";
import type { Api } from "@/lib/api";
import { callerWith, type Caller } from "./caller";
import { collection, createTestSite, writeProject } from "./index";
import { addMember } from "./members";
import { createTestShop, payOnTestPage, type TestShop } from "./shop";

export const LOCALES = "en,fr";
const NOTE = {
  title: { type: "string", unique: true },
  big: { type: "biginteger" },
  ratio: { type: "float" },
  done: { type: "boolean" },
  extra: { type: "json" },
  picture: { type: "media" },
  articles: { type: "relation", relation: "oneToMany", target: "api::article.article" },
  parts: { type: "dynamiczone", components: ["page.part"] },
};
const OWN_TABLE = `exports.up = async (knex) => {
  await knex.schema.createTable("visits", (table) => {
    table.increments();
    table.string("path").notNullable().unique();
    table.boolean("seen").defaultTo(true);
    table.binary("trace");
  });
  await knex.raw("insert into visits (path) values ('/one'), ('/two')");
};`;

const projectWith = (attributes: object): Promise<string> =>
  writeProject(
    collection("note", attributes, {
      options: { draftAndPublish: true },
      pluginOptions: { i18n: { localized: true } },
    }),
    {
      "src/components/page/part.json": { attributes: { text: { type: "text" } } },
      "database/migrations/visits.js": OWN_TABLE,
      "src/index.js": `exports.bootstrap = ({ strapi }) => strapi.store.set({ key: "seeded", value: true });`,
    },
  );

/** A path, and the headers that say who asks for it. */
export type Asking = [path: string, credentials: Record<string, string>];

export interface BusySite {
  site: TestShop;
  admin: Caller;
  project: string;
  /** The project as it was before a field was removed. */
  wide: string;
  note: string;
  binned: string;
  /** Together they read all that it holds. */
  requests: Asking[];
}

export async function answersTo(api: Api, requests: Asking[]): Promise<Record<string, object>> {
  const answers: Record<string, object> = {};
  for (const [path, credentials] of requests) {
    const { status, body, headers } = await callerWith(api, credentials).get(path);
    expect([path, status]).toEqual([path, 200]);
    answers[path] = { body, tag: headers.get("etag") };
  }
  return answers;
}

/** A site with something of everything, and a field that has been removed with its data. */
export async function busySite(more: Record<string, string> = {}): Promise<BusySite> {
  const settings = { LOCALES, ...more };
  const [wide, project] = [await projectWith({ ...NOTE, old: { type: "string" } }), await projectWith(NOTE)];
  const earlier = await createTestSite({ project: wide, settings });
  const note = await earlier.http.create("/api/notes", { title: "First", old: "retired words" });
  await earlier.cms.close();

  const site = await createTestShop({ project, dataDir: earlier.dataDir, settings });
  const { http } = site;
  const body = new FormData();
  const picture = sharp({ create: { width: 300, height: 200, channels: 3, background: "teal" } });
  body.append("files", new File([await picture.png().toBuffer()], "teal.png"));
  const [file] = (await http.send("POST", "/api/upload", { body })).body;
  const articles: string[] = [];
  for (const name of ["Été lantern 🏮", "Binned lantern", "Third"])
    articles.unshift(await http.create("/api/articles", { name, content: 'It\'s a \\ "line"\nand another' }));
  await http.put(`/api/notes/${note}`, {
    big: "9223372036854775807",
    ratio: 0.1 + 0.2,
    done: false,
    extra: { list: [1, null, "x"] },
    picture: file.id,
    articles,
    parts: [{ __component: "page.part", text: "One part" }],
  });
  await http.put(`/api/notes/${note}`, { title: "Première" }, { locale: "fr", status: "draft" });
  await http.put(`/api/notes/${note}`, { title: "First, drafted" }, { status: "draft" });
  await http.delete(`/api/articles/${articles[1]}`);
  const buyer = site.browser();
  await payOnTestPage(buyer, await buyer.checkOut({ [await site.addProduct()]: 2 }));
  await site.mails();
  await addMember(site, "reader");
  const admin = await site.signIn("admin");

  const asToken = [
    "/api/notes?populate=*",
    "/api/notes?populate=*&status=draft&locale=*",
    `/api/notes/${note}`,
    `/api/notes/${note}/versions`,
    "/api/articles?_q=ete",
    "/api/articles/bin",
    "/api/products",
    "/api/orders?populate=*",
    "/api/payments",
    "/api/users?populate=*",
    "/api/upload/files",
    file.url,
    file.formats.thumbnail.url,
  ];
  const requests: Asking[] = [
    ...asToken.map((path): Asking => [path, http.credentials]),
    ["/api/_staff/audit", admin.credentials],
    ["/api/articles", {}],
  ];
  return { site, admin, wide, project, note, binned: articles[1] ?? "", requests };
}
