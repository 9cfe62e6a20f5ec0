export const overdueLoans = {
  name: "overdue_loans",
  description: "Lists the books that should have come back, with each borrower's name.",
  inputSchema: {
    type: "object",
    properties: {
      days: { type: "integer", minimum: 0, default: 0, description: "At least this many days late" },
    },
  },
  permission: "api::loan.loan.find",
  tags: ["read"],

  async handler({ strapi }, { days }) {
    const loans = await strapi.documents("api::loan.loan").findMany({
      filters: { due: { $lt: new Date(Date.now() - days * 24 * 60 * 60 * 1000) } },
      populate: ["book", "borrower"],
    });
    return loans.map(({ book, borrower, due }) => ({ book: book?.title, borrower: borrower?.username, due }));
  },
};
