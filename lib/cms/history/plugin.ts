import { sql } from "../database/sql";
import type { Plugin } from "../plugin";

export const history: Plugin = {
  name: "history",
  migrations: [
    {
      name: "inverse-links",
      up: (db) => db.run(sql`alter table masthead_versions add column inverse_links text`),
    },
  ],
};
