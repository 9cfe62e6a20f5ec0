const schema = {
  info: { singularName: "suggestion", pluralName: "suggestions", displayName: "Suggestion" },
  attributes: { title: { type: "string", required: true } },
};

module.exports = () => ({
  config: { default: { thanks: "Thank you." } },
  contentTypes: { suggestion: { schema } },
  routes: {
    "content-api": {
      type: "content-api",
      routes: [{ method: "POST", path: "/", handler: "box.drop", config: { auth: false } }],
    },
  },
  controllers: {
    box: ({ strapi }) => ({
      async drop(ctx) {
        const { title } = ctx.request.body;
        await strapi.documents("plugin::suggestions.suggestion").create({ data: { title } });
        return { message: strapi.plugin("suggestions").config("thanks") };
      },
    }),
  },
});
