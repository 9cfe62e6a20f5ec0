// Compiled, never run. A line after `@ts-expect-error` fails the test unless the compiler refuses it.
import { factories, type Core, type Data, type Schema, type Struct, type UID } from "@strapi/strapi";
import { errors } from "@strapi/utils";
import { expectTypeOf } from "expect-type";

type Book = Data.ContentType<"api::book.book">;
type Writer = Data.ContentType<"api::writer.writer">;

expectTypeOf<Extract<UID.ContentType, `api::${string}`>>().toEqualTypeOf<
  "api::book.book" | "api::writer.writer" | "api::remark.remark" | "api::shopfront.shopfront"
>();
expectTypeOf<UID.SingleType>().toEqualTypeOf<"api::shopfront.shopfront">();
expectTypeOf<UID.Component>().toEqualTypeOf<"shared.seo" | "part.quote" | "part.gallery">();
expectTypeOf<Schema.AttributeNames<"part.quote">>().toEqualTypeOf<"id" | "words" | "by">();
expectTypeOf<Schema.ContentType<"api::book.book">["options"]["draftAndPublish"]>().toEqualTypeOf<true>();
expectTypeOf<Schema.ContentType>().toExtend<Struct.ContentTypeSchema>();
expectTypeOf<Schema.Component>().toExtend<Schema.Schema>();
expectTypeOf<Schema.Component>().not.toExtend<Schema.ContentType>();

expectTypeOf<Book["title"]>().toEqualTypeOf<string>();
expectTypeOf<Book["margin"]>().toEqualTypeOf<number | null | undefined>();
expectTypeOf<Book["writer"]>().toEqualTypeOf<Writer | null | undefined>();
expectTypeOf<Data.ContentType<"api::writer.writer", "name">>().toEqualTypeOf<{
  id: number;
  documentId: string;
  name: string;
}>();
expectTypeOf<Data.Component<"shared.seo", "summary" | "memo">>().toEqualTypeOf<{
  id: number;
  summary: string;
  memo?: string | null;
}>();
expectTypeOf<Data.Entity<"shared.seo">>().toEqualTypeOf<Data.Component<"shared.seo">>();
expectTypeOf<Data.ContentType["documentId"]>().toEqualTypeOf<string>();

export function captionOf<U extends UID.ContentType>(uid: U, document: Data.ContentType<U>): string {
  return uid === "api::book.book" ? document.title : document.documentId;
}

export function captions(book: Book, writer: Data.Document<"api::writer.writer">, any: Data.ContentType) {
  captionOf("api::book.book", book);
  // @ts-expect-error a writer is not a book
  captionOf("api::book.book", writer);
  // @ts-expect-error not every document has this
  captionOf("api::book.book", { ...book, title: any.title });
  return book.body?.map((part) => (part.__component === "part.quote" ? part.words : part.images?.[0].url));
}

export async function bootstrap({ strapi }: { strapi: Core.Strapi }) {
  const books = strapi.documents("api::book.book");
  const drafts = await books.findMany({
    fields: ["title", "margin"],
    filters: { margin: { $gt: 0 } },
    limit: 5,
  });
  expectTypeOf(drafts).toEqualTypeOf<
    { id: number; documentId: string; title: string | null; margin: number | null }[]
  >();

  const live = await books.findOne({
    documentId: "id",
    status: "published",
    populate: { writer: { populate: "agent" } },
  });
  expectTypeOf(live?.writer?.agent?.name).toEqualTypeOf<string | undefined>();
  if (live) captionOf("api::book.book", live);

  const made = await books.create({ data: { title: "Tides" }, status: "published", fields: ["title"] });
  expectTypeOf(made).toEqualTypeOf<{ id: number; documentId: string; title: string }>();
  await books.create({ data: {} });
  expectTypeOf((await books.publish({ documentId: "id" })).entries[0].title).toEqualTypeOf<string>();
  strapi.documents.use(({ uid, action }, next) =>
    uid === "api::book.book" && action === "create" ? null : next(),
  );

  // @ts-expect-error a misspelt field
  await books.findMany({ filters: { title: "x", titel: "x" } });
  // @ts-expect-error a misspelt field
  await books.create({ data: { title: "x", pagse: 1 } });
  // @ts-expect-error publishing needs the title
  await books.create({ data: {}, status: "published" });
  // @ts-expect-error a misspelt uid
  strapi.documents("api::book.books");
  // @ts-expect-error a type without drafts
  await strapi.documents("api::writer.writer").publish({ documentId: "id" });
}

export const controller = factories.createCoreController("api::book.book", ({ strapi }) => ({
  async find(ctx) {
    if (!ctx.state.user) throw new errors.ForbiddenError("Sign in first.");
    return super.find(ctx);
  },
  async first(ctx: Core.Context) {
    return this.transformResponse(
      await this.sanitizeOutput(await strapi.documents("api::book.book").findFirst(), ctx),
    );
  },
}));

export const router = factories.createCoreRouter("api::book.book", { config: { find: { auth: false } } });
export const server = ({ env }: Core.Config.Shared.ConfigParams): Core.Config.Server => ({
  port: env.int("PORT", 1337),
});
expectTypeOf(strapi).toEqualTypeOf<Core.Strapi>();
