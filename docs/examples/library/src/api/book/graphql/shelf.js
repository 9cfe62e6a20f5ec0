import { createGraphQLExtension, overrideField, resolveEntityCollection } from "masthead-cms/graphql";
import { extendType } from "nexus";

export default createGraphQLExtension(() => ({
  typeDefs: `
    extend type Query {
      booksOnShelf(pagination: PaginationArg): BookEntityResponseCollection
    }
  `,

  resolvers: {
    Query: {
      booksOnShelf: (parent, args, context, info) =>
        resolveEntityCollection("api::book.book", {
          parent,
          args: { ...args, filters: { copies: { gt: 0 } } },
          context,
          info,
        }),
    },
  },

  resolversConfig: {
    "Query.booksOnShelf": { auth: { scope: ["api::book.book.find"] } },
  },

  types: () => [
    extendType({
      type: "Book",
      definition(t) {
        t.boolean("available", { resolve: (book) => book.copies > 0 });
        overrideField(t, {
          fieldName: "copies",
          description: "Only members see how many are left.",
          authorize: (book, args, { state }) => Boolean(state.user),
        });
      },
    }),
  ],
}));
