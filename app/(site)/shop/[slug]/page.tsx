import { summarize } from "@/components/markdown/summarize";
import { ProductGrid } from "@/components/shop/products/product-grid";
import { ProductView } from "@/components/shop/products/product-view";
import { JsonLd } from "@/components/site/json-ld";
import { productPath } from "@/components/site/paths";
import { pageMetadata } from "../../_lib/metadata";
import { readSlug, type SlugProps } from "../../_lib/request";
import { siteMetadata, sitePage } from "../../_lib/route";
import { loadOtherProducts, loadProduct, loadShop } from "../../_lib/shop";
import { productData } from "../../_lib/structured-data";

export const generateMetadata = siteMetadata(async (props: SlugProps) => {
  const product = await loadProduct(await readSlug(props));
  return pageMetadata({
    title: product.name ?? undefined,
    description: summarize(product.description ?? ""),
    path: productPath(product),
    image: product.image,
  });
});

export default sitePage(async (props: SlugProps) => {
  const product = await loadProduct(await readSlug(props));
  const [{ currency }, others] = await Promise.all([loadShop(), loadOtherProducts(product)]);
  return (
    <>
      <JsonLd data={productData(product, currency)} />
      <ProductView product={product} currency={currency} />
      {others.length > 0 && (
        <nav aria-labelledby="more_products" className="mt-20 border-t border-line pt-6">
          <p id="more_products" className="mb-7 text-center eyebrow text-muted">
            Also in the shop
          </p>
          <ProductGrid products={others} currency={currency} />
        </nav>
      )}
    </>
  );
});
