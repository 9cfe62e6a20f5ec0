// Compiled, never run. A line after `@ts-expect-error` fails the test unless the compiler refuses it.
import { expectTypeOf } from "expect-type";
import {
  createGraphQLExtension,
  overrideField,
  resolveEntity,
  resolveEntityCollection,
} from "masthead-cms/graphql";

export default createGraphQLExtension((strapi) => ({
  typeDefs: "extend type Query { bookCount: Int, shelf: [Book] }",
  resolvers: {
    Query: {
      bookCount: () =>
        expectTypeOf(strapi.documents("api::book.book").count()).toEqualTypeOf<Promise<number>>(),
      shelf: (parent, args, context, info) =>
        resolveEntityCollection("api::book.book", { parent, args, context, info }),
    },
  },
  resolversConfig: () => ({
    "Query.bookCount": { auth: false },
    "Query.shelf": {
      policies: ["global::is-member", ({ state }) => Boolean(state.user)],
      middlewares: [(next, ...given) => next(...given)],
    },
  }),
}));

overrideField(
  { typeName: "Book" },
  { fieldName: "title", authorize: (_book, _args, { state }) => state.user },
);

// @ts-expect-error a misspelt member
createGraphQLExtension({ typedefs: "" });
// @ts-expect-error auth is false or a scope
createGraphQLExtension(() => ({ resolversConfig: { "Query.shelf": { auth: "members" } } }));
// @ts-expect-error a misspelt uid
await resolveEntity("api::boko.boko", { context: {} });
// @ts-expect-error the caller is in the context
await resolveEntity("api::book.book", { args: {} });
