import { FILE_UID, isApiType, runOnce, type Context } from "@/lib/cms";
import { addSampleContent } from "@/lib/publication/samples";
import { addSampleProducts, samplePriceScale } from "@/lib/shop/samples";

/** True until the first document or file is made, whether or not it is then binned. */
async function isEmpty(ctx: Context): Promise<boolean> {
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

/** What `--demo` does. Of servers that start together, one does it. */
export async function addSamplesIfEmpty(ctx: Context): Promise<void> {
  await runOnce(ctx, { name: "add-samples" }, async () => {
    if (!(await isEmpty(ctx))) return;
    await addSampleContent(ctx, samplePriceScale(ctx));
    await addSampleProducts(ctx);
  });
}
