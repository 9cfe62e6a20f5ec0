import clsx from "clsx";
import type { ReactNode } from "react";
import { Mark } from "@/components/site/article-labels";
import { Cover } from "@/components/site/cover";
import { productPath } from "@/components/site/paths";
import { STRETCHED_LINK } from "@/components/site/story";
import type { Product } from "@/lib/client";
import { formatMoney } from "../money";
import { NoPicture } from "./no-picture";

export function isSoldOut({ inventory }: Product): boolean {
  return inventory !== null && inventory <= 0;
}

interface ProductGridProps {
  products: Product[];
  currency: string;
  /** For a grid at the top of its page, whose first picture should load before anything else. */
  isFirst?: boolean;
}

export function ProductGrid({ products, currency, isFirst = false }: ProductGridProps): ReactNode {
  // Four fill one row, rather than leave one alone on a second.
  const width = products.length === 4 ? "lg:w-1/4" : "lg:w-1/3";
  return (
    <div className="-mx-2 flex flex-wrap gap-y-10 sm:-mx-4 sm:gap-y-14 lg:justify-center">
      {products.map((product, index) => (
        <article key={product.documentId} className={clsx("w-1/2 px-2 sm:px-4", width)}>
          <div className="relative flex flex-col gap-1">
            <h2 className="mt-2 headline text-xl/tight sm:mt-3 sm:text-2xl/tight">
              <a href={productPath(product)} className={STRETCHED_LINK}>
                {product.name}
              </a>
            </h2>
            <p className="flex flex-wrap items-center gap-x-3 text-sm/6">
              <span className="tabular-nums">{formatMoney(product.price ?? 0, currency)}</span>
              {isSoldOut(product) && <span className="eyebrow text-danger">Sold out</span>}
              {product.sample && <Mark>Sample</Mark>}
            </p>
            <div className="order-first">
              {product.image ? (
                <Cover
                  file={product.image}
                  isFirst={isFirst && index === 0}
                  sizes="(min-width: 1024px) 368px, 50vw"
                  className="aspect-square"
                />
              ) : (
                <NoPicture />
              )}
            </div>
          </div>
        </article>
      ))}
    </div>
  );
}
