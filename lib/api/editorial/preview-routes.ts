import { createPreviewLink, listPreviewLinks, openPreviewLink, revokePreviewLink } from "@/lib/publication";
import type { Routes } from "../call";
import { bodyOf, paramOf } from "../request";
import { needs } from "../rights";

const LINKS = "/api/_staff/articles/:documentId/preview-links";

/** Staff who may read a draft manage its links. Opening one needs only its token. */
export function previewRoutes(publicUrl: string): Routes {
  return {
    [LINKS]: {
      GET: needs("staff-or-token", async (call) =>
        call.json({ data: await listPreviewLinks(call.var.ctx, paramOf(call, "documentId")) }),
      ),
      POST: needs("staff-or-token", async (call) => {
        const input = await bodyOf(call);
        const { token, ...link } = await createPreviewLink(call.var.ctx, paramOf(call, "documentId"), input);
        return call.json({ data: { ...link, url: `${publicUrl}/preview/${token}` } }, 201);
      }),
    },
    [`${LINKS}/:id`]: {
      DELETE: needs("staff-or-token", async (call) => {
        await revokePreviewLink(call.var.ctx, paramOf(call, "documentId"), paramOf(call, "id"));
        return call.body(null, 204);
      }),
    },
    "/api/_preview/:token": {
      GET: needs("public", async (call) => {
        const data = await openPreviewLink(call.var.ctx, paramOf(call, "token"));
        return call.json({ data }, 200, { "Cache-Control": "no-store", "X-Robots-Tag": "noindex" });
      }),
    },
  };
}
