import {
  CONFIGURE_REVIEW,
  describeReview,
  reviewedTypes,
  reviewQueue,
  setReviewRequired,
  updateReview,
} from "@/lib/cms";
import type { Routes } from "../call";
import { pageResponse } from "../page-response";
import { bodyOf, queryOf } from "../request";
import { acceptedRevisions } from "../rest/etag";
import { needs } from "../rights";
import { addressOf, typeOf } from "./target";

/** Reading takes the right to read the draft. Each move, and the switch for a type, is a right of its own. */
export function reviewRoutes(publicUrl: string): Routes {
  return {
    "/api/_staff/reviews": {
      GET: needs("staff-or-token", async (call) =>
        pageResponse(call, await reviewQueue(call.var.ctx, queryOf(call))),
      ),
    },
    "/api/_staff/reviews/:type/:documentId": {
      GET: needs("staff-or-token", async (call) =>
        call.json({ data: await describeReview(call.var.ctx, typeOf(call), addressOf(call)) }),
      ),
      POST: needs("staff-or-token", async (call) => {
        const type = typeOf(call);
        const { documentId, locale } = addressOf(call);
        const search = type.localized ? `?${new URLSearchParams({ locale })}` : "";
        const data = await updateReview(call.var.ctx, type, {
          documentId,
          locale,
          input: await bodyOf(call),
          ifRevision: acceptedRevisions(call),
          link: `${publicUrl}/admin/review/${type.route}/${documentId}${search}`,
        });
        return call.json({ data });
      }),
    },
    "/api/_staff/reviewed-types": {
      GET: needs("staff-or-token", async (call) => call.json({ data: await reviewedTypes(call.var.ctx) })),
    },
    "/api/_staff/reviewed-types/:type": {
      PUT: needs({ permission: CONFIGURE_REVIEW }, async (call) => {
        await setReviewRequired(call.var.ctx, typeOf(call), await bodyOf(call));
        return call.body(null, 204);
      }),
    },
  };
}
