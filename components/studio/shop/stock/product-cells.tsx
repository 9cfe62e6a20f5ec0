"use client";

import type { ReactNode } from "react";
import { formatMoney } from "@/components/shop/money";
import { Badge } from "@/components/ui/badge";
import { OwnCells } from "../../content/cell";

function stockCell(inventory: unknown): ReactNode {
  if (typeof inventory !== "number") return "Unlimited";
  return inventory > 0 ? `${inventory.toLocaleString("en")} on hand` : <Badge tone="danger">Sold out</Badge>;
}

/** Makes the list inside show prices as money, and stock in words. */
export function ProductCells({ currency, children }: { currency: string; children: ReactNode }): ReactNode {
  const priceCell = (price: unknown) => typeof price === "number" && formatMoney(price, currency);
  return <OwnCells value={{ price: priceCell, inventory: stockCell }}>{children}</OwnCells>;
}
