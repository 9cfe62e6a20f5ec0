import { ProductGrid } from "@/components/shop/products/product-grid";
import { NotSetUp } from "@/components/shop/shop-notices";
import { EmptyState } from "@/components/site/empty-state";
import { PageHeading } from "@/components/site/page-heading";
import { Pager } from "@/components/site/pager";
import { paths } from "@/components/site/paths";
import { pageMetadata } from "../_lib/metadata";
import { readPageNumber, type QueryProps } from "../_lib/request";
import { readingPage, siteMetadata } from "../_lib/route";
import { loadProducts, loadShop } from "../_lib/shop";

export const generateMetadata = siteMetadata(async (props: QueryProps) => {
  const page = await readPageNumber(props);
  const { data } = await loadProducts(page);
  return pageMetadata({ title: "Shop", path: paths.shop, page, image: data[0]?.image });
});

export default readingPage(async (props: QueryProps) => {
  const [{ data, meta }, { currency, open }] = await Promise.all([
    loadProducts(await readPageNumber(props)),
    loadShop(),
  ]);
  return (
    <>
      <PageHeading title="Shop">{!open && <NotSetUp />}</PageHeading>
      {data.length > 0 ? (
        <ProductGrid products={data} currency={currency} isFirst />
      ) : (
        <EmptyState title="Nothing for sale yet">Products will appear here as they are published.</EmptyState>
      )}
      <Pager path={paths.shop} pagination={meta.pagination} />
    </>
  );
});
