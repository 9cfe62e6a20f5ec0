import { createFolder, FILE_UID, listFolders, standingOf, type Context } from "@/lib/cms";
import { ImportError } from "../import-error";
import type { BlogTree } from "../markdown/blog-tree";
import type { CustomItem, Run } from "../reader";
import { receiveExported } from "../receive-exported";
import { markOf } from "../source";
import type { Directory } from "./directory";
import { UPLOAD_KEY, UPLOADS, type ListedFile } from "./layout";

async function folderFor(tx: Context, names: string[]): Promise<number | null> {
  const folders = names.length > 0 ? await listFolders(tx) : [];
  let parentId: number | null = null;
  for (const name of names) {
    const found = folders.find(
      (one) => one.parentId === parentId && one.name.toLowerCase() === name.toLowerCase(),
    );
    ({ id: parentId } = found ?? (await createFolder(tx, { name, parentId })));
  }
  return parentId;
}

async function fileItem({ ctx }: Run, tree: BlogTree, { mime, ...listed }: ListedFile): Promise<CustomItem> {
  const { key, documentId: keptId, folders, createdAt, updatedAt, ...info } = listed;
  const { hash = "", suffix = "" } = UPLOAD_KEY.exec(key)?.groups ?? {};
  const origin = `${UPLOADS}/${key}`;
  const files = ctx.documents(FILE_UID);
  const [same] = await files.findMany({ filters: { hash }, fields: ["documentId"] });
  const documentId = same?.documentId ?? keptId;

  async function receive() {
    const path = tree.locate(origin);
    if (!path) throw new ImportError("It is missing from the export.");
    return receiveExported(ctx, { name: info.name, mime, address: { hash, suffix } }, path);
  }
  const isHere = await standingOf(ctx, files.type, { documentId, locale: "" });
  const received = isHere ? undefined : await receive();
  return {
    ...{ origin, uid: FILE_UID, key: markOf(origin), fingerprint: markOf(listed), documentId },
    async write(tx, existing, note) {
      if (received?.flaw) note("other", received.flaw);
      const data = { ...info, folderId: await folderFor(tx, folders) };
      const params = { data, timestamps: { createdAt, updatedAt, publishedAt: createdAt } };
      const documents = tx.documents(FILE_UID);
      const saving = existing
        ? documents.update(existing, params)
        : documents.create({ ...params, keptId }, received?.facts);
      return (await saving).documentId;
    },
  };
}

/** A file keeps its address, which texts and other sites hold. */
export async function* fileItems(
  run: Run,
  { tree, directory }: { tree: BlogTree; directory: Directory },
  files: ListedFile[],
): AsyncGenerator<CustomItem> {
  const { type } = run.ctx.documents(FILE_UID);
  for (const listed of files) {
    const origin = `${UPLOADS}/${listed.key}`;
    const item = await fileItem(run, tree, listed).catch((error: unknown) => run.refuse(origin, error));
    if (!item) continue;
    directory.add({ type, documentId: item.documentId ?? "", locale: "" }, `/${origin}`);
    yield item;
  }
}
