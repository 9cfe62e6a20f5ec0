import { sql, type Dictionary, type Migration } from "@/lib/cms";
import type { App } from "./app";

export const storeMigration: Migration = {
  name: "store",
  up: (db) => db.run(sql`create table masthead_project_store (name text primary key, value text not null)`),
};

/** `strapi.store`: small values by key, which projects use to remember that they have seeded. */
export function createStore({ scopes }: App): object {
  function storeWith(defaults: Dictionary = {}): object {
    const nameOf = (params: Dictionary): string => {
      const { type = "core", name, key, environment, tag } = { ...defaults, ...params };
      return JSON.stringify([type, name, key, environment, tag].map((part) => part || null));
    };
    return {
      get: (params: Dictionary = {}) =>
        scopes.use(async ({ db }) => {
          const row = await db.get<{ value: string }>(
            sql`select value from masthead_project_store where name = ${nameOf(params)}`,
          );
          return JSON.parse(row?.value ?? "null");
        }),
      set: (params: Dictionary) =>
        scopes.use(({ db }) =>
          db.run(sql`
            insert into masthead_project_store (name, value) values (${nameOf(params)}, ${JSON.stringify(params.value ?? null)})
            on conflict (name) do update set value = excluded.value`),
        ),
      delete: (params: Dictionary = {}) =>
        scopes.use(({ db }) =>
          db.run(sql`delete from masthead_project_store where name = ${nameOf(params)}`),
        ),
    };
  }
  return Object.assign(storeWith, storeWith());
}
