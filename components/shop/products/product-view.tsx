import clsx from "clsx";
import type { ReactNode } from "react";
import { Markdown } from "@/components/markdown/markdown";
import { Mark } from "@/components/site/article-labels";
import { Cover } from "@/components/site/cover";
import { paths } from "@/components/site/paths";
import { isLongTitle } from "@/components/site/title-length";
import type { Product } from "@/lib/client";
import { formatMoney } from "../money";
import { AddToCart } from "./add-to-cart";

export function ProductView({ product, currency }: { product: Product; currency: string }): ReactNode {
  const { documentId, image, description, inventory, sku } = product;
  const [name, price] = [product.name ?? "Untitled", product.price ?? 0];
  return (
    <article
      className={clsx(
        "mx-auto grid grid-cols-1 items-start gap-x-16 gap-y-7 pt-6 sm:pt-12",
        image ? "md:grid-cols-2" : "max-w-measure",
      )}
    >
      <div>
        <p className="flex items-center gap-3">
          <a href={paths.shop} className="py-0.5 eyebrow text-accent hover:underline">
            Shop
          </a>
          {product.sample && <Mark>Sample</Mark>}
        </p>
        <h1 className={clsx("mt-3 headline", isLongTitle(name) ? "text-heading" : "text-title")}>{name}</h1>
        <p className="mt-3 font-serif text-standfirst tabular-nums">{formatMoney(price, currency)}</p>
        <AddToCart product={{ documentId, name, price, inventory }} />
        {description && <Markdown source={description} className="mt-6 border-t border-line pt-6" />}
        {sku && <p className="mt-6 text-[0.8125rem] text-muted">{`Item number ${sku}`}</p>}
      </div>
      {image && (
        <Cover
          file={image}
          isFirst
          sizes="(min-width: 768px) 544px, 100vw"
          className="order-first md:sticky md:top-8"
        />
      )}
    </article>
  );
}
