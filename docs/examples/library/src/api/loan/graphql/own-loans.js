import { createGraphQLExtension } from "masthead-cms/graphql";

async function soonestFirst(next, parent, args, context, info) {
  const loans = await next(parent, args, context, info);
  return loans.toSorted((a, b) => a.due.localeCompare(b.due));
}

export default createGraphQLExtension((strapi) => ({
  // As in Strapi, the generated fields pass through no controller and no route's policy.
  init() {
    const loans = strapi.plugin("graphql").service("extension").shadowCRUD("api::loan.loan");
    loans.disableActions(["find", "findOne", "create", "update", "delete"]);
  },

  typeDefs: "extend type Query { myLoans: [Loan!] }",

  resolvers: {
    Query: {
      myLoans: (parent, args, { state }) =>
        strapi.documents("api::loan.loan").findMany({ filters: { borrower: { id: state.user.id } } }),
    },
  },

  resolversConfig: {
    "Query.myLoans": { policies: ["global::is-member"], middlewares: [soonestFirst] },
  },
}));
