import { browseLibrary, createFolder, listFolders, removeFolder, updateFolder } from "@/lib/cms";
import type { Routes } from "../call";
import { bodyOf, queryOf } from "../request";
import { idIn } from "./id-in";

/** Listing takes the right to list files; a new folder, to upload; changing one, to edit every file. */
export const mediaRoutes: Routes = {
  "/api/_staff/media/files": {
    async GET(call) {
      const { entries, pagination } = await browseLibrary(call.var.ctx, queryOf(call));
      return call.json({ data: entries, meta: { pagination } });
    },
  },
  "/api/_staff/media/folders": {
    GET: async (call) => call.json({ data: await listFolders(call.var.ctx) }),
    POST: async (call) => call.json({ data: await createFolder(call.var.ctx, await bodyOf(call)) }, 201),
  },
  "/api/_staff/media/folders/:id": {
    PUT: async (call) =>
      call.json({ data: await updateFolder(call.var.ctx, idIn(call), await bodyOf(call)) }),
    async DELETE(call) {
      await removeFolder(call.var.ctx, idIn(call));
      return call.body(null, 204);
    },
  },
};
