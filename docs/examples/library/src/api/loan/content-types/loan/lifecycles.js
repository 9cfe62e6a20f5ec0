const { errors } = require("@strapi/utils");

async function loanWhere(where) {
  return strapi.db.query("api::loan.loan").findOne({ where, populate: ["book"] });
}

// These run in the loan's transaction, so two members never get the last copy.
module.exports = {
  async afterCreate({ result }) {
    const { book } = await loanWhere({ id: result.id });
    if (!book?.copies) throw new errors.ApplicationError("Every copy is out.");
    await strapi.service("api::book.book").changeCopies(book.documentId, -1);
  },

  async beforeDelete({ params }) {
    const { book } = await loanWhere(params.where);
    if (book) await strapi.service("api::book.book").changeCopies(book.documentId, 1);
  },
};
