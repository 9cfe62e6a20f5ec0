import {
  findInWholeBin,
  findReferrersOfBin,
  invalid,
  isDictionary,
  notFound,
  tallyBin,
  type Documents,
} from "@/lib/cms";
import type { Call, Routes } from "../call";
import { pageResponse } from "../page-response";
import { bodyOf, paramOf, queryOf } from "../request";
import { allNeed } from "../rights";
import { everythingIn } from "./content-query";
import { typeOf } from "./type-param";

function binOf(call: Call): Documents {
  return call.var.ctx.documents(typeOf(call).uid);
}

/** One bin for all types, those without routes of their own included. Each takes its type's rights. */
export const binRoutes: Routes = allNeed("staff", {
  "/api/_staff/bin": {
    async GET(call) {
      return pageResponse(call, await findInWholeBin(call.var.ctx, queryOf(call)));
    },
  },
  "/api/_staff/bin-tally": {
    GET: async (call) => call.json({ data: await tallyBin(call.var.ctx, queryOf(call).until) }),
  },
  "/api/_staff/bin-referrers": {
    GET: async (call) => call.json({ data: await findReferrersOfBin(call.var.ctx, queryOf(call).until) }),
  },
  "/api/_staff/bin/:type": {
    async DELETE(call) {
      const count = await binOf(call).emptyBin({ ...queryOf(call), locale: "*" });
      return call.json({ data: { count } });
    },
  },
  "/api/_staff/bin/:type/:documentId": {
    async GET(call) {
      const { entries } = await binOf(call).findInBin({
        locale: queryOf(call).locale,
        filters: { documentId: paramOf(call, "documentId") },
        populate: everythingIn(call.var.ctx, typeOf(call)),
        withEditorial: true,
      });
      if (!entries[0]) throw notFound("This is no longer in the bin.");
      return call.json({ data: entries[0] });
    },
    async PUT(call) {
      const { data = {} } = await bodyOf(call);
      if (!isDictionary(data)) throw invalid("data must be an object.");
      const params = { data, locale: queryOf(call).locale, status: "draft" };
      return call.json({ data: await binOf(call).restore(paramOf(call, "documentId"), params) });
    },
    async DELETE(call) {
      await binOf(call).purge(paramOf(call, "documentId"), { locale: queryOf(call).locale });
      return call.body(null, 204);
    },
  },
});
