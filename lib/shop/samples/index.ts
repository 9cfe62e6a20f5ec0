import { receiveFile, registerFile, type Context, type ReceivedFile } from "@/lib/cms";
import { decimalsOf } from "../money";
import { PRODUCT } from "../schemas";
import { shopOf } from "../state";
import { SIZE } from "./pictures";
import { products, type SampleProduct } from "./products";

async function drawPicture(ctx: Context, { name, picture }: SampleProduct): Promise<ReceivedFile> {
  const { default: sharp } = await import("sharp");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${SIZE}">${picture.svg}</svg>`;
  const content = await sharp(Buffer.from(svg)).jpeg({ quality: 88, chromaSubsampling: "4:4:4" }).toBuffer();
  return receiveFile(ctx, { name: `${name}.jpg`, content });
}

/** Where a currency has no fractions, its unit is small, and a price of 3 is less than Stripe will charge. */
export function samplePriceScale(ctx: Context): number {
  return decimalsOf(shopOf(ctx).currency) === 0 ? 100 : 1;
}

/** Stocks an empty shop with a few things, all marked `sample`. */
export async function addSampleProducts(ctx: Context): Promise<void> {
  const scale = samplePriceScale(ctx);
  const drawn = await Promise.all(
    products.map(async (product) => ({ ...product, file: await drawPicture(ctx, product) })),
  );
  await ctx.transaction(async (tx) => {
    for (const { file, picture, price, ...product } of drawn) {
      const image = await registerFile(tx, file, { alternativeText: picture.alternativeText });
      const data = { ...product, price: price * scale, image: image.id, sample: true };
      await tx.documents(PRODUCT).create({ data });
    }
  });
}
