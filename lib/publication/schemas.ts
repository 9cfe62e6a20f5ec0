import type { ContentTypeSchema, SchemaSource } from "@/lib/cms";

export const ARTICLE = "api::article.article";
export const CATEGORY = "api::category.category";
export const TAG = "api::tag.tag";
export const AUTHOR = "api::author.author";
export const SITE_SETTING = "api::site-setting.site-setting";
const MENU_LINK = "masthead.menu-link";

const name = { type: "string", required: true, minLength: 1, maxLength: 255 } as const;
const sample = { type: "boolean", default: false, required: true } as const;

// Dots alone would be read as a step in a path. The index would find nothing here that the name lacks.
const slug = {
  type: "uid",
  targetField: "name",
  generated: true,
  maxLength: 255,
  regex: "[^.]",
  searchable: false,
} as const;

const article: ContentTypeSchema = {
  info: { singularName: "article", pluralName: "articles", displayName: "Article" },
  options: { draftAndPublish: true, indexes: [["date:desc"], ["updatedAt"]] },
  attributes: {
    name: { ...name, uniqueInDrafts: true },
    slug,
    content: { type: "richtext", gatedBy: "price" },
    excerpt: { type: "text" },
    date: { type: "datetime" },
    kind: { type: "enumeration", enum: ["post", "page"], default: "post", required: true, searchable: false },
    price: { type: "decimal", min: 0 },
    sample,
    cover: { type: "media", allowedTypes: ["images"] },
    category: { type: "relation", relation: "manyToOne", target: CATEGORY, inversedBy: "articles" },
    tags: { type: "relation", relation: "manyToMany", target: TAG, inversedBy: "articles" },
    author: { type: "relation", relation: "manyToOne", target: AUTHOR, inversedBy: "articles" },
  },
};

function term(
  info: ContentTypeSchema["info"],
  relation: "oneToMany" | "manyToMany",
  mappedBy: string,
): ContentTypeSchema {
  return {
    info,
    attributes: {
      name: { ...name, unique: true },
      slug,
      description: { type: "text" },
      sample,
      articles: { type: "relation", relation, target: ARTICLE, mappedBy },
    },
  };
}

const siteSetting: ContentTypeSchema = {
  kind: "singleType",
  info: { singularName: "site-setting", pluralName: "site-settings", displayName: "Site settings" },
  attributes: {
    name,
    description: { type: "text" },
    logo: { type: "media", allowedTypes: ["images"] },
    color: { type: "string", regex: "^#[0-9a-fA-F]{6}$", searchable: false },
    timeZone: { type: "string", searchable: false },
    navigation: { type: "component", component: MENU_LINK, repeatable: true, max: 12 },
  },
};

const menuLink = {
  info: { displayName: "Menu link" },
  attributes: {
    label: { type: "string", required: true, minLength: 1, maxLength: 60 },
    // A path on this site, or an address whose scheme cannot run script.
    url: {
      type: "string",
      required: true,
      maxLength: 2000,
      regex: String.raw`^(/(?![/\\])\S*|(https?://|mailto:)\S+)$`,
    },
  },
};

export const components: SchemaSource[] = [
  { uid: MENU_LINK, origin: "the built-in menu link", schema: menuLink },
];

export const contentTypes: SchemaSource[] = Object.entries({
  [ARTICLE]: article,
  [CATEGORY]: term(
    { singularName: "category", pluralName: "categories", displayName: "Category" },
    "oneToMany",
    "category",
  ),
  [TAG]: term({ singularName: "tag", pluralName: "tags", displayName: "Tag" }, "manyToMany", "tags"),
  [AUTHOR]: term(
    { singularName: "author", pluralName: "authors", displayName: "Author" },
    "oneToMany",
    "author",
  ),
  [SITE_SETTING]: siteSetting,
}).map(([uid, schema]) => ({ uid, origin: `the built-in ${schema.info.singularName}`, schema }));
