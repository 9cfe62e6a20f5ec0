import {
  findReferrers,
  invalid,
  isApiType,
  FILE_UID,
  may,
  outlineOf,
  type ContentType,
  type Context,
  type Entry,
} from "@/lib/cms";
import type { Routes } from "../call";
import { queryOf } from "../request";
import { allNeed } from "../rights";
import { typeOf } from "./type-param";
import { visibleStatuses } from "./visible-statuses";

const MOST_OF_A_TYPE = 5;
const MOST_IDS = 100;

async function search(ctx: Context, type: ContentType, _q: unknown): Promise<Entry[]> {
  const found = new Map<unknown, Entry>();
  for (const status of visibleStatuses(ctx, type)) {
    const entries = await ctx.documents(type.uid).findMany({
      ...{ ...outlineOf(type), _q, status, locale: "*", withHighlights: true },
      pagination: { pageSize: MOST_OF_A_TYPE },
    });
    for (const entry of entries) if (!found.has(entry.id)) found.set(entry.id, entry);
  }
  return [...found.values()];
}

/** Look-ups across all the types that the caller may list. */
export const findingRoutes: Routes = allNeed("staff", {
  "/api/_staff/search": {
    async GET(call) {
      const { ctx } = call.var;
      const { _q } = queryOf(call);
      if (!_q) throw invalid("_q must hold the words to search for.");
      const data = [];
      for (const type of ctx.model.types.values()) {
        if (!(isApiType(type) || type.uid === FILE_UID) || !may(ctx, type, "find")) continue;
        for (const entry of await search(ctx, type, _q)) data.push({ route: type.route, entry });
      }
      return call.json({ data });
    },
  },
  "/api/_staff/referrers/:type": {
    async GET(call) {
      const ids = [queryOf(call).documentIds].flat();
      if (
        ids.length > MOST_IDS ||
        !ids.every((id): id is string => typeof id === "string" && /^\w+$/.test(id))
      )
        throw invalid(`documentIds must be a list of 1 to ${MOST_IDS} ids.`);
      return call.json({ data: await findReferrers(call.var.ctx, new Map([[typeOf(call), ids]])) });
    },
  },
});
