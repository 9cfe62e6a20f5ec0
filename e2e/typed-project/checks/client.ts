// Compiled, never run. A line after `@ts-expect-error` fails the test unless the compiler refuses it.
import { expectTypeOf } from "expect-type";
import { createClient, type Data, type Entry, type ListQuery, type MediaFile } from "masthead-cms/client";

const client = createClient({ baseUrl: "http://127.0.0.1:3000", token: "secret" });
const books = client.collection("books");
const writers = client.collection("writers");

interface Ids {
  id: number;
  documentId: string;
}
type With<Fields> = { [Name in keyof (Ids & Fields)]: (Ids & Fields)[Name] };
type Writer = With<{ createdAt: string; updatedAt: string; publishedAt: string; name: string }>;

export async function scalars() {
  const [book] = (await books.find()).data;
  expectTypeOf(book.title).toEqualTypeOf<string>();
  expectTypeOf(book.format).toEqualTypeOf<"paper" | "audio">();
  expectTypeOf(book.pages).toEqualTypeOf<number | null>();
  expectTypeOf(book.copies).toEqualTypeOf<string | null>();
  expectTypeOf(book.inPrint).toEqualTypeOf<boolean | null>();
  expectTypeOf(book.tint).toEqualTypeOf<string | null>();
  expectTypeOf(book.locale).toEqualTypeOf<string>();
  expectTypeOf(book).not.toHaveProperty("margin");
  expectTypeOf(book).not.toHaveProperty("writer");
  expectTypeOf(await writers.findOne("id")).toEqualTypeOf<Writer | null>();
}

export async function fieldsAndStatus() {
  expectTypeOf(await books.findOne("id", { fields: ["title", "pages"] })).toEqualTypeOf<With<{
    title: string;
    pages: number | null;
  }> | null>();
  expectTypeOf(
    await books.findOne("id", { fields: "title,publishedAt", status: "draft" }),
  ).toEqualTypeOf<With<{ title: string | null; publishedAt: string | null }> | null>();
  expectTypeOf(await writers.findOne("id", { fields: "*", status: "draft" })).toEqualTypeOf<Writer | null>();
  expectTypeOf(
    (await books.publish("id", { withEditorial: true })).editorial.revision,
  ).toEqualTypeOf<number>();
  expectTypeOf((await books.findInBin()).data[0].deleted_at).toEqualTypeOf<string>();
  expectTypeOf((await books.find()).meta.pagination.pageCount).toEqualTypeOf<number>();
  expectTypeOf((await books.find({ pagination: { start: 5 } })).meta.pagination).toEqualTypeOf<{
    start: number;
    limit: number;
    total: number;
  }>();
}

export async function populate() {
  const [byName] = (await books.find({ populate: ["cover", "scans", "seo.image", "writer"] })).data;
  expectTypeOf(byName.cover).toEqualTypeOf<MediaFile | null>();
  expectTypeOf(byName.scans).toEqualTypeOf<MediaFile[]>();
  expectTypeOf(byName.writer).toEqualTypeOf<Writer | null>();
  expectTypeOf(byName.seo).toEqualTypeOf<{ id: number; summary: string; image: MediaFile | null } | null>();
  expectTypeOf(byName).not.toHaveProperty("body");

  const [all] = (await books.find({ populate: "*" })).data;
  expectTypeOf(all.localizations[0].title).toEqualTypeOf<string>();
  expectTypeOf(all.body).toEqualTypeOf<
    ({ id: number; __component: "part.gallery" } | { id: number; words: string; __component: "part.quote" })[]
  >();

  const nested = await books.findOne("id", {
    fields: ["id"],
    populate: {
      writer: { fields: ["name"], populate: { books: { count: true, filters: { pages: { $gt: 1 } } } } },
      body: { on: { "part.quote": { populate: "by" } } },
      cover: false,
    },
  });
  expectTypeOf(nested).toEqualTypeOf<With<{
    writer: With<{ name: string; books: { count: number } }> | null;
    body: { id: number; words: string; by: Writer | null; __component: "part.quote" }[];
  }> | null>();

  const about = {
    on: { "api::writer.writer": { fields: ["name"] }, "api::book.book": { fields: ["title"] } },
  } as const;
  const [remark] = (await client.collection("remarks").find({ populate: { about } })).data;
  expectTypeOf(remark.about).toEqualTypeOf<
    | With<{ name: string; __type: "api::writer.writer" }>
    | With<{ title: string; __type: "api::book.book" }>
    | null
  >();
}

export async function queriesKeptApart(anything: ListQuery<"api::book.book">, plural: string) {
  const card = { fields: ["title"], populate: { cover: true } } satisfies ListQuery<"api::book.book">;
  type Card = Entry<"api::book.book", typeof card>;
  expectTypeOf<Card>().toEqualTypeOf<With<{ title: string; cover: MediaFile | null }>>();
  expectTypeOf((await books.find({ ...card, sort: "title" })).data).toEqualTypeOf<Card[]>();

  const [unsure] = (await books.find(anything)).data;
  expectTypeOf(unsure.title).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(unsure.documentId).toEqualTypeOf<string>();
  expectTypeOf((await client.collection(plural).find({ filters: { any: 1 } })).data[0].any).toBeUnknown();
  expectTypeOf<Data.ContentType<"api::book.book">>().not.toHaveProperty("margin");
}

export async function goodQueries() {
  await books.find({
    filters: {
      title: { $containsi: "sea", $not: { $startsWith: "A" } },
      format: ["paper", "audio"],
      released: { $between: [new Date(), "2030-01-01"] },
      $or: [
        { pages: { $null: true } },
        { writer: { books: { seo: { summary: "x" } } } },
        { cover: { $null: true } },
      ],
    },
    sort: ["title:desc", "writer.name", { seo: { summary: "asc" } }],
    locale: "fr",
  });
  await books.findInBin({ filters: { deleted_at: { $lte: new Date() } }, sort: "deleted_at:asc" });
}

export async function badQueries() {
  // @ts-expect-error a misspelt field
  await books.find({ filters: { titel: "x" } });
  // @ts-expect-error a misspelt field beside a good one
  await books.find({ filters: { title: "x", pagse: 1 } });
  // @ts-expect-error a misspelt field in a branch of a relation
  await books.find({ filters: { $or: [{ writer: { name: "x", nmae: "x" } }] } });
  // @ts-expect-error a misspelt field in a populated list's filter
  await writers.find({ populate: { books: { filters: { title: "x", titel: "x" } } } });
  // @ts-expect-error a misspelt operator
  await books.count({ filters: { title: { $eq: "x", $contain: "x" } } });
  // @ts-expect-error text for a number
  await books.find({ filters: { pages: { $gt: "many" } } });
  // @ts-expect-error not one of the enumeration's values
  await books.find({ filters: { format: "scroll" } });
  // @ts-expect-error a private field
  await books.find({ filters: { margin: 1 } });
  // @ts-expect-error a private field of a component
  await books.find({ filters: { seo: { memo: "x" } } });
  // @ts-expect-error no filter leads through a zone
  await books.find({ filters: { body: { words: "x" } } });
  // @ts-expect-error only the bin has this
  await books.find({ filters: { deleted_at: "x" } });
  // @ts-expect-error a misspelt sort
  await books.find({ sort: "writer.nmae:asc" });
  // @ts-expect-error a password
  await writers.find({ fields: ["pin"] });
  // @ts-expect-error a relation is populated, not chosen
  await books.find({ fields: ["writer"] });
  // @ts-expect-error a misspelt path
  await books.find({ populate: ["seo.imgae"] });
  // @ts-expect-error a misspelt key beside a good one
  await books.find({ populate: { cover: true, writre: true } });
  // @ts-expect-error a private relation
  await writers.find({ populate: "agent" });
  // @ts-expect-error a component that the zone does not hold
  await books.find({ populate: { body: { on: { "shared.seo": true } } } });
  // @ts-expect-error a misspelt parameter
  await books.find({ sort: "title", filter: {} });
  // @ts-expect-error a misspelt type
  client.collection("boks");
  // @ts-expect-error a single type
  client.collection("shopfront");
  // @ts-expect-error a type without drafts
  await writers.publish("id");
}

export async function writes() {
  await books.create({
    title: "Tides",
    released: new Date(),
    margin: 0.3,
    cover: 7,
    writer: { connect: [{ documentId: "id", position: { start: true } }] },
    seo: { summary: "On tides" },
    body: [{ __component: "part.quote", words: "Ebb", by: "id" }],
    blurb: [{ type: "paragraph", children: [{ type: "text", text: "Flow" }] }],
  });
  await books.create({}, { status: "draft" });
  await books.update("id", { pages: null }, { ifRevision: 2, locale: "fr" });
  await client.collection("remarks").create({ about: { __type: "api::book.book", documentId: "id" } });
  expectTypeOf(
    await client.single("shopfront").update({ motto: "Read" }, { fields: ["motto"] }),
  ).toEqualTypeOf<With<{ motto: string }>>();

  // @ts-expect-error publishing needs the title
  await books.create({ pages: 1 });
  // @ts-expect-error a misspelt field
  await books.update("id", { title: "x", pagse: 1 });
  // @ts-expect-error the engine sets this
  await books.update("id", { createdAt: "2030-01-01" });
  // @ts-expect-error a field of the zone's other component
  await books.update("id", { body: [{ __component: "part.quote", images: [1] }] });
  // @ts-expect-error a polymorphic link names its type
  await client.collection("remarks").create({ about: "id" });
}
