import _ from "lodash";
import type { App, Callable } from "./app";
import { dbQuery } from "./documents/db-query";
import type { Subscriber } from "./documents/lifecycles";
import { createKnex } from "./knex";
import { notOffered, offering } from "./unsupported";

class RolledBack extends Error {}

/** `strapi.db`. */
export function createDb(app: App): object {
  const knex = _.once(() => createKnex(app));

  async function transaction(work?: Callable): Promise<unknown> {
    if (!work)
      throw notOffered("a transaction that is committed by hand", "Pass strapi.db.transaction a function.");
    const onRollback: Callable[] = [];
    let isWanted = true;
    let result: unknown;
    try {
      await app.scopes.transaction(async ({ db }) => {
        result = await work({
          get trx() {
            return knex();
          },
          commit: async () => undefined,
          rollback: async () => void (isWanted = false),
          onCommit: (callback: Callable) => db.afterCommit(callback),
          onRollback: (callback: Callable) => onRollback.push(callback),
        });
        if (!isWanted) throw new RolledBack();
      });
    } catch (error) {
      for (const callback of onRollback) await callback();
      if (!(error instanceof RolledBack)) throw error;
    }
    return result;
  }

  const db = {
    query: (uid: string) => dbQuery(app, uid),
    transaction,
    get connection() {
      return knex();
    },
    lifecycles: {
      subscribe(subscriber: Subscriber) {
        app.subscribers.add(subscriber);
        return () => void app.subscribers.delete(subscriber);
      },
    },
  };
  return offering("strapi.db", db, {
    queryBuilder: "Use strapi.db.query(uid).",
    entityManager: "Use strapi.db.query(uid).",
    metadata: "Use strapi.getModel(uid).",
  });
}
