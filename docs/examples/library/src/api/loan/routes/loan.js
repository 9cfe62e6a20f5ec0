const { createCoreRouter } = require("@strapi/strapi").factories;

module.exports = createCoreRouter("api::loan.loan", {
  only: ["find", "delete"],
  config: {
    find: { middlewares: [{ name: "api::loan.with-book", config: { fields: ["title"] } }] },
    delete: { policies: ["is-borrower"] },
  },
});
