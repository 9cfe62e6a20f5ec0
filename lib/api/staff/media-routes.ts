import { browseLibrary, createFolder, FILE_UID, listFolders, removeFolder, updateFolder } from "@/lib/cms";
import type { Routes } from "../call";
import { pageResponse } from "../page-response";
import { bodyOf, queryOf } from "../request";
import { needs } from "../rights";
import { idIn } from "./id-in";

/** Listing takes the right to list files; a new folder, to upload; changing one, to edit every file. */
export const mediaRoutes: Routes = {
  "/api/_staff/media/files": {
    GET: needs({ uid: FILE_UID, action: "find" }, async (call) => {
      return pageResponse(call, await browseLibrary(call.var.ctx, queryOf(call)));
    }),
  },
  "/api/_staff/media/folders": {
    GET: needs({ uid: FILE_UID, action: "find" }, async (call) =>
      call.json({ data: await listFolders(call.var.ctx) }),
    ),
    POST: needs({ uid: FILE_UID, action: "create" }, async (call) =>
      call.json({ data: await createFolder(call.var.ctx, await bodyOf(call)) }, 201),
    ),
  },
  "/api/_staff/media/folders/:id": {
    PUT: needs({ uid: FILE_UID, action: "update" }, async (call) =>
      call.json({ data: await updateFolder(call.var.ctx, idIn(call), await bodyOf(call)) }),
    ),
    DELETE: needs({ uid: FILE_UID, action: "update" }, async (call) => {
      await removeFolder(call.var.ctx, idIn(call));
      return call.body(null, 204);
    }),
  },
};
