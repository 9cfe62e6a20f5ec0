import { factories } from "@strapi/strapi";

export default factories.createCoreController("api::book.book", ({ strapi }) => ({
  async find(ctx) {
    const { data, meta } = await super.find(ctx);
    const branches = await strapi.db.connection("branches").pluck("name");
    return { data, meta: { ...meta, branches } };
  },

  async onShelf(ctx) {
    const query = await this.sanitizeQuery(ctx);
    const { results, pagination } = await strapi.service("api::book.book").findOnShelf(query);
    return this.transformResponse(await this.sanitizeOutput(results, ctx), { pagination });
  },

  async borrow(ctx) {
    const book = await strapi.service("api::book.book").findOne(ctx.params.id);
    if (!book) return ctx.notFound("We have no such book.");
    const due = new Date(Date.now() + 21 * 24 * 60 * 60 * 1000);
    const loan = await strapi.documents("api::loan.loan").create({
      data: { book: book.documentId, borrower: ctx.state.user.id, due },
    });
    ctx.created({ data: { documentId: loan.documentId, due: loan.due } });
  },
}));
