import { entity, link, relation, schema, type Parts } from "./strapi-export";

const FOLDER = "plugin::upload.folder";
export const FILE = "plugin::upload.file";
const DRAFTS = { options: { draftAndPublish: true } };
const LOCALIZED = { pluginOptions: { i18n: { localized: true } } };
export const [TIDES, KNOTS] = ["tides0000000000000000000", "knots0000000000000000000"];

export const schemas = [
  schema(
    "book",
    {
      title: { type: "string", minLength: 5, ...LOCALIZED },
      cover: { type: "media", ...LOCALIZED },
      shelves: relation("manyToMany", "shelf", { inversedBy: "books" }),
      body: { type: "dynamiczone", components: ["part.quote"], ...LOCALIZED },
    },
    { ...DRAFTS, ...LOCALIZED },
  ),
  schema("shelf", {
    name: { type: "string" },
    books: relation("manyToMany", "book", { mappedBy: "shelves" }),
  }),
  { uid: "part.quote", attributes: { text: { type: "text" }, from: relation("oneToOne", "book") } },
];

function cover(): object {
  const names = { hash: "sea_1a2b", ext: ".png", mime: "image/png", url: "/uploads/sea_1a2b.png" };
  const xlarge = { ...names, hash: "xlarge_sea_1a2b", url: "/uploads/xlarge_sea_1a2b.png" };
  return entity(FILE, 4, {
    name: "sea.png",
    size: 0.1,
    provider: "local",
    ...names,
    formats: { xlarge },
  });
}

/** A Strapi 5 export with versions, locales, a zone, relations and a file. */
export const LIBRARY: Parts = {
  schemas,
  entities: [
    entity("book", 1, { documentId: TIDES, locale: "en", title: "Tides, revised", publishedAt: null }),
    entity("book", 7, {
      documentId: TIDES,
      locale: "en",
      title: "Tides",
      body: [{ id: 3, __component: "part.quote", text: "Hold fast" }],
    }),
    entity("book", 8, { documentId: TIDES, locale: "fr", title: "Marées", publishedAt: null }),
    entity("book", 9, { documentId: KNOTS, locale: "en", title: "Knot" }),
    entity("shelf", 1, { documentId: "sea000000000000000000000", name: "Sea" }),
    entity("shelf", 2, { documentId: "new000000000000000000000", name: "New" }),
    entity(FOLDER, 1, { name: "Covers" }),
    cover(),
  ],
  links: [
    link(["book", 7, "shelves", 2], ["shelf", 1, "books", 2]),
    link(["book", 7, "shelves", 1], ["shelf", 2, "books", 1]),
    link(["book", 9, "shelves", 1], ["shelf", 1, "books", 0.5]),
    link(["part.quote", 3, "from"], ["book", 9]),
    link([FILE, 4, "related"], ["book", 7, "cover", 1], "relation.morph"),
    link([FILE, 4, "folder"], [FOLDER, 1, "files"]),
  ],
  files: { "sea_1a2b.png": "first", "xlarge_sea_1a2b.png": "large" },
};
