"use client";

import type { ReactNode } from "react";
import { useCartEntries } from "./cart-store";

/** How many things the cart holds. It is counted in the browser, so that pages are the same for everyone. */
export function CartCount(): ReactNode {
  const count = useCartEntries()?.reduce((sum, { quantity }) => sum + quantity, 0);
  if (!count) return null;
  return (
    <span className="-ml-0.5 min-w-5 rounded-full bg-accent px-1.5 text-center text-xs leading-5 font-semibold text-on-accent tabular-nums">
      {count}
    </span>
  );
}
