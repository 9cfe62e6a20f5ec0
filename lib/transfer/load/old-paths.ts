import type { Context } from "@/lib/cms";

/** From now on the document answers for these paths, if a plugin keeps a website. */
export async function adoptPaths(
  tx: Context,
  uid: string,
  documentId: string,
  paths: string[] = [],
): Promise<void> {
  if (paths.length > 0)
    for (const plugin of tx.plugins) await plugin.adoptPaths?.(tx, uid, documentId, paths);
}
