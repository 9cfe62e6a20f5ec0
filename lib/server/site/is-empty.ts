import { FILE_UID, isApiType, type Context } from "@/lib/cms";

/** True until the first document or file is made, whether or not it is then binned. */
export async function isEmpty(ctx: Context): Promise<boolean> {
  const everything = { status: "draft", locale: "*", pagination: { pageSize: 1 } };
  const content = [...ctx.model.types.values()].filter((type) => isApiType(type) || type.uid === FILE_UID);
  for (const { uid } of content) {
    const pages = [
      await ctx.documents(uid).findPage(everything),
      await ctx.documents(uid).findInBin(everything),
    ];
    if (pages.some(({ entries }) => entries.length > 0)) return false;
  }
  return true;
}
