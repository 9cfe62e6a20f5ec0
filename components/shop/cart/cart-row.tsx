import clsx from "clsx";
import type { ReactNode } from "react";
import { productPath } from "@/components/site/paths";
import { formatMoney } from "../money";
import { NoPicture } from "../products/no-picture";
import { QuantityField } from "../quantity-field";
import { putInCart, takeFromCart } from "./cart-store";
import { entryOf, type CartLine } from "./price-cart";

export function CartRow({ line, currency }: { line: CartLine; currency: string }): ReactNode {
  const { name, offer, price, quantity, changes } = line;
  return (
    <li className="grid grid-cols-[5rem_minmax(0,1fr)] gap-x-5 gap-y-3 py-6 sm:grid-cols-[8rem_minmax(0,1fr)]">
      <div className={clsx("row-span-2", quantity === 0 && "opacity-40")}>
        {offer?.image ? (
          <img src={offer.image.url} alt="" className="aspect-square w-full bg-sunken object-cover" />
        ) : (
          <NoPicture />
        )}
      </div>
      <div>
        <div className="flex items-baseline justify-between gap-4">
          <h2 className="min-w-0 headline text-xl/tight sm:text-2xl/tight">
            {offer ? (
              <a href={productPath(offer)} className="decoration-1 underline-offset-4 hover:underline">
                {name}
              </a>
            ) : (
              name
            )}
          </h2>
          {quantity > 0 && (
            <p className="font-medium tabular-nums">{formatMoney(price * quantity, currency)}</p>
          )}
        </div>
        {quantity > 0 && <p className="mt-1 text-sm text-muted">{`${formatMoney(price, currency)} each`}</p>}
        <div role="status">
          {changes.map((change) => (
            <p
              key={change}
              className="mt-2 w-fit rounded-md bg-warning-soft px-2.5 py-1 text-sm text-warning"
            >
              {change}
            </p>
          ))}
        </div>
      </div>
      <div className="col-start-2 flex items-center gap-5 self-end">
        {quantity > 0 && (
          <QuantityField
            label={`Quantity of ${name}`}
            value={quantity}
            max={line.max}
            onChange={(chosen) => putInCart({ ...entryOf(line), quantity: chosen })}
          />
        )}
        <button
          type="button"
          aria-label={`Remove ${name}`}
          onClick={() => takeFromCart(line)}
          className="py-2 text-sm text-muted underline underline-offset-4 hover:text-ink"
        >
          Remove
        </button>
      </div>
    </li>
  );
}
