export default (plugin) => {
  const { me } = plugin.controllers.user;

  plugin.controllers.user.me = async (ctx) => {
    await me(ctx);
    ctx.body.loans = await strapi.entityService.count("api::loan.loan", {
      filters: { borrower: { id: ctx.state.user.id } },
    });
  };

  plugin.controllers.user.cardIsTaken = async (ctx) => ({
    taken:
      (await strapi.plugin("users-permissions").service("user").count({ cardNumber: ctx.params.number })) > 0,
  });
  plugin.routes["content-api"].routes.push({
    method: "GET",
    path: "/cards/:number",
    handler: "user.cardIsTaken",
    config: { prefix: "", auth: false },
  });

  return plugin;
};
