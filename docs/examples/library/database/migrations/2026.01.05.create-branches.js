module.exports = {
  async up(knex) {
    await knex.schema.createTable("branches", (table) => {
      table.increments("id");
      table.string("name").notNullable();
    });
    await knex("branches").insert({ name: "High Street" });
  },
};
