const { createCoreController } = require("@strapi/strapi").factories;

module.exports = createCoreController("api::loan.loan", () => ({
  async sanitizeQuery(ctx) {
    const { filters = {}, ...query } = await super.sanitizeQuery(ctx);
    const own = ctx.state.user ? { borrower: { id: ctx.state.user.id } } : {};
    return { ...query, filters: { $and: [filters, own] } };
  },
}));
