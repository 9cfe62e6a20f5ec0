import { expect, onTestFinished, test, vi } from "vitest";
import { modelOf } from "../cms";
import type { Database } from "../database/database";
import { DatabaseOutage } from "../database/refusals";
import { openSqlite } from "../database/sqlite";
import { migrate } from "./migrate";

test("a start outwaits another's migration, however often its wait for the lock runs out", async () => {
  const db = openSqlite(":memory:");
  onTestFinished(db.close);
  const logged = vi.spyOn(console, "error").mockReturnValue();
  let refusals = 2;
  const contended: Database = {
    ...db,
    transaction: (work) =>
      refusals-- > 0 ? Promise.reject(new DatabaseOutage("locked", null)) : db.transaction(work),
  };
  const goal = { model: modelOf([]), plugins: [], locales: ["en"] as const, mayChange: true, madeWith: "" };
  expect((await migrate(contended, goal)).plan.isNew).toBe(true);
  expect(logged).toHaveBeenCalledTimes(2);
});
