import type { ReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { basename } from "node:path";
import { asList, FILE_UID, uploadFile, type Dictionary, type Entry } from "@/lib/cms";
import type { App } from "../app";
import { deleteEntry, locate, updateEntry } from "../documents/by-where";
import { documentService } from "../documents/document-service";
import type { FormFile } from "../http/request-body";
import { offering } from "../unsupported";
import type { NativeRoute } from "./native-action";

export const uploadRoutes: NativeRoute[] = [
  { method: "POST", path: "/upload", handler: "content-api.upload" },
  { method: "GET", path: "/upload/files", handler: "content-api.find" },
  { method: "GET", path: "/upload/files/:id", handler: "content-api.findOne" },
  { method: "DELETE", path: "/upload/files/:id", handler: "content-api.destroy" },
];

interface Upload {
  files: FormFile | FormFile[];
  data?: {
    fileInfo?: Record<string, string> | Record<string, string>[];
    ref?: string;
    refId?: unknown;
    field?: string;
  };
}

/** `strapi.plugin("upload").service("upload")`. */
export function uploadService(app: App): object {
  const documents = documentService(app, FILE_UID);

  async function store(
    { filepath, originalFilename }: FormFile,
    info: Record<string, string> = {},
  ): Promise<Entry> {
    const { name = originalFilename ?? basename(filepath), alternativeText, caption } = info;
    return app.scopes.use(async (ctx) =>
      uploadFile(ctx, { name, alternativeText, caption, content: await readable(filepath) }),
    );
  }

  const service = {
    async upload({ files, data: { fileInfo = [], ref, refId, field } = {} }: Upload) {
      const stored: Entry[] = [];
      for (const [index, file] of asList(files).entries())
        stored.push(await store(file, [fileInfo].flat()[index]));
      const [owner] = ref && refId ? await locate(app, ref, { id: refId }, 1) : [];
      if (owner && ref && field)
        await updateEntry(app, ref, owner, { data: { [field]: { connect: stored.map(({ id }) => id) } } });
      return stored;
    },
    findOne: (id: unknown) => documents.findFirst({ filters: { id: id ?? null } }),
    findMany: (params?: Dictionary) => documents.findMany(params),
    remove: (file: Entry) => deleteEntry(app, FILE_UID, file),
  };
  return offering("upload", service);
}

/** Fails here if there is no such file, rather than later in a stream that nobody is listening to yet. */
async function readable(path: string): Promise<ReadStream> {
  return (await open(path)).createReadStream();
}
