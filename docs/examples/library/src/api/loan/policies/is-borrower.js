module.exports = async ({ params, state }, config, { strapi }) => {
  const loan = await strapi
    .documents("api::loan.loan")
    .findOne({ documentId: params.id, populate: "borrower" });
  return Boolean(state.user) && loan?.borrower?.id === state.user.id;
};
