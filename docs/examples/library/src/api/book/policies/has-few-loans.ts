import { errors } from "@strapi/utils";

export default async (policyContext, config, { strapi }) => {
  const filters = { borrower: { id: policyContext.state.user.id } };
  if ((await strapi.documents("api::loan.loan").count({ filters })) < config.most) return true;
  throw new errors.PolicyError(`You may hold ${config.most} books at a time.`, { policy: "has-few-loans" });
};
