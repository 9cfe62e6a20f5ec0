import bcrypt from "bcryptjs";
import { EJSON, Long, ObjectId, serialize } from "bson";
import _ from "lodash";
import { writeBlog as writeFolder, type Files } from "@/lib/transfer/blog-fixtures";

// A Strapi 3 project with every kind of relation, and its collections as MongoDB's tools write them.

/** Made on 13 September 2020. */
export const id = (n: number): ObjectId => new ObjectId(`5f5e1000${String(n).padStart(16, "a")}`);
export const WHEN = new Date("2021-02-03T04:05:06.000Z");
const LOCALIZED = { pluginOptions: { i18n: { localized: true } } };
const upload = { via: "related", plugin: "upload" };

export const MODELS = {
  "api/book/models/Book.settings.json": {
    collectionName: "books",
    options: { draftAndPublish: true, timestamps: ["made", "changed"] },
    ...LOCALIZED,
    attributes: {
      title: { type: "string", ...LOCALIZED },
      sold: { type: "biginteger" },
      publishedAt: { type: "date" },
      shelf: { model: "shelf" },
      topics: { collection: "topics", via: "books", dominant: true },
      sequel: { model: "book" },
      plates: { collection: "file", ...upload },
      cover: { model: "file", ...upload },
      body: { type: "dynamiczone", components: ["part.list"], ...LOCALIZED },
      remarks: { collection: "remark", via: "about" },
    },
  },
  "api/shelf/models/shelf.settings.json": {
    attributes: {
      name: { type: "string" },
      books: { collection: "book", via: "shelf" },
      keeper: { model: "user", plugin: "users-permissions", via: "shelf" },
    },
  },
  "api/topics/models/topics.settings.json": {
    attributes: { name: { type: "string" }, books: { collection: "book", via: "topics" } },
  },
  "api/remark/models/remark.settings.json": {
    attributes: { text: { type: "text" }, about: { collection: "*", filter: "field" } },
  },
  "extensions/users-permissions/models/User.settings.json": {
    attributes: { shelf: { model: "shelf", via: "keeper" } },
  },
  "components/part/list.json": {
    collectionName: "components_part_lists",
    attributes: { lines: { type: "component", component: "part.line", repeatable: true } },
  },
  "components/part/line.json": {
    collectionName: "components_part_lines",
    attributes: { text: { type: "string" }, topics: { collection: "topics" } },
  },
};

export const COLLECTIONS: Record<string, object[]> = {
  books: [
    {
      _id: id(1),
      title: "Tides",
      locale: "en",
      localizations: [id(2)],
      sold: Long.fromString("9007199254740993"),
      publishedAt: "1999-01-02",
      ...{ made: WHEN, changed: WHEN, published_at: WHEN },
      ...{ shelf: id(10), topics: [id(21), id(20)], sequel: id(3), plates: [id(30)], isbn: "gone" },
      body: [{ kind: "ComponentPartList", ref: id(40) }],
    },
    { _id: id(2), title: "Marées", locale: "fr", localizations: [id(1)], published_at: WHEN },
    { _id: id(3), title: "Knots", locale: "en", shelf: id(10), published_at: null },
  ],
  shelf: [{ _id: id(10), name: "Sea", keeper: id(50) }],
  topics: [
    { _id: id(20), name: "Moon" },
    { _id: id(21), name: "Water" },
  ],
  remark: [
    { _id: id(60), text: "Good", about: [{ _id: id(61), kind: "Book", ref: id(1), field: "remarks" }] },
  ],
  components_part_lists: [
    { _id: id(40), lines: [42, 41].map((n) => ({ kind: "ComponentPartLine", ref: id(n) })) },
  ],
  components_part_lines: [
    { _id: id(41), text: "second" },
    { _id: id(42), text: "first", topics: [id(20)] },
  ],
  upload_file: [
    {
      _id: id(30),
      ...{
        name: "a.png",
        hash: "a_1",
        ext: ".png",
        mime: "image/png",
        size: "0.1",
        url: "/uploads/a_1.png",
        provider: "local",
      },
      related: [{ kind: "Book", ref: id(1), field: "cover" }],
    },
  ],
  "users-permissions_user": [
    {
      _id: id(50),
      username: "keeper",
      email: "keeper@example.com",
      password: bcrypt.hashSync("old secret", 4),
      shelf: id(10),
      role: id(70),
    },
  ],
  "users-permissions_role": [{ _id: id(70), name: "Public", type: "public" }],
  "users-permissions_permission": [
    {
      _id: id(71),
      type: "application",
      controller: "topics",
      action: "findone",
      enabled: true,
      role: id(70),
    },
    { _id: id(72), type: "application", controller: "topics", action: "find", enabled: false, role: id(70) },
    {
      _id: id(73),
      type: "users-permissions",
      controller: "auth",
      action: "callback",
      enabled: true,
      role: id(70),
    },
  ],
};

export const bson = (documents: object[]): Buffer =>
  Buffer.concat(documents.map((document) => serialize(document)));
export const json = (value: object, indent = 0): string =>
  EJSON.stringify(value, undefined, indent, { relaxed: false });

export function eachAs(ending: string, write: (documents: object[]) => string | Buffer): Files {
  return Object.fromEntries(
    Object.entries(COLLECTIONS).map(([name, documents]) => [`dump/${name}${ending}`, write(documents)]),
  );
}

export function archive(): Buffer {
  const [mark, end] = [Buffer.from("6de29981", "hex"), Buffer.alloc(4, 0xff)];
  const runs = Object.entries(COLLECTIONS).flatMap(([collection, documents]) => [
    ...[bson([{ db: "site", collection, EOF: false }, ...documents]), end],
    ...[bson([{ db: "site", collection, EOF: true }]), end],
  ]);
  return Buffer.concat([mark, bson([{ version: "0.1" }]), end, ...runs]);
}

export const LINES = eachAs(".json", (documents) => documents.map((document) => json(document)).join("\n"));

export function project(dump: Files): Promise<string> {
  return writeFolder({
    ..._.mapValues(MODELS, (model) => JSON.stringify(model)),
    "public/uploads/a_1.png": "bytes",
    ...dump,
  });
}
