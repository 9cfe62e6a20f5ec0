const { createCoreService } = require("@strapi/strapi").factories;

module.exports = createCoreService("api::loan.loan", ({ strapi }) => ({
  async remindOverdue(now) {
    const overdue = await strapi.documents("api::loan.loan").findMany({
      filters: { due: { $lt: now } },
      populate: ["book", "borrower"],
    });
    for (const { book, borrower } of overdue.filter((loan) => loan.book && loan.borrower)) {
      const mail = { to: borrower.email, subject: `${book.title} is overdue`, text: "Please bring it back." };
      await strapi.plugin("email").service("email").send(mail);
    }
  },
}));
