import { FILE_UID, measurePictures, SITE_TAG } from "@/lib/cms";
import { comesThroughProject } from "./cache-tags";
import type { Routes } from "./call";
import { queryOf } from "./request";
import { needs } from "./rights";

/** For the website, whose visitors may not list the library. */
export const pictureRoutes: Routes = {
  "/api/_pictures": {
    GET: needs("public", async (call) => {
      const data = await measurePictures(call.var.ctx, queryOf(call));
      // Everyone gets the same answer, until some file changes.
      if (!comesThroughProject(call)) call.header("Cache-Tag", `${SITE_TAG},${FILE_UID}`);
      return call.json({ data });
    }),
  },
};
