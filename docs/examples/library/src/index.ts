import type { Core } from "@strapi/strapi";
import { overdueLoans } from "./tools";

const GRANTS = {
  public: ["api::book.book.find", "api::book.book.findOne"],
  authenticated: [
    "api::book.book.find",
    "api::book.book.findOne",
    "api::book.book.borrow",
    "api::loan.loan.find",
    "api::loan.loan.delete",
  ],
};

async function grantRights(strapi: Core.Strapi) {
  for (const [type, actions] of Object.entries(GRANTS)) {
    const role = await strapi.db.query("plugin::users-permissions.role").findOne({ where: { type } });
    for (const action of actions)
      await strapi.db
        .query("plugin::users-permissions.permission")
        .create({ data: { action, role: role.id } });
  }
}

export default {
  register({ strapi }: { strapi: Core.Strapi }) {
    strapi.customFields.register({ name: "isbn", type: "string" });

    strapi.contentType("api::article.article").attributes.readingGroup = { type: "string" };

    strapi.plugin("mcp").service("registry").registerTool(overdueLoans);

    strapi.documents.use((context, next) => {
      const { data } = context.params;
      if (context.uid === "api::book.book" && data?.isbn) data.isbn = data.isbn.replaceAll("-", "");
      return next();
    });
  },

  async bootstrap({ strapi }: { strapi: Core.Strapi }) {
    const store = strapi.store({ type: "library", name: "setup" });
    if (await store.get({ key: "done" })) return;
    await strapi.db.transaction(async () => {
      await grantRights(strapi);
      await strapi.documents("api::book.book").create({
        data: { title: "Middlemarch", writer: "George Eliot", copies: 1, shelfNote: "Spine is loose." },
        status: "published",
      });
      await store.set({ key: "done", value: true });
    });
  },

  destroy({ strapi }: { strapi: Core.Strapi }) {
    strapi.log.info("The library is closed.");
  },
};
