import type { Layout } from "@/lib/cms";
import { PRODUCT } from "./schemas";

export function layoutsFor(currency: string): Record<string, Layout> {
  return {
    [PRODUCT]: {
      fields: [
        { name: "name" },
        { name: "description" },
        { name: "image" },
        { name: "price", hint: `In ${currency.toUpperCase()}.` },
        { name: "physical", label: "Needs shipping", hint: "The checkout asks for an address." },
        { name: "sku", label: "SKU" },
        { name: "slug", hint: "The end of the product’s address." },
        // Stock has its own panel, since it changes while a form is open.
        { name: "inventory", label: "Stock", hidden: true },
        { name: "sample", hidden: true },
      ],
      columns: ["sku", "price", "inventory"],
    },
  };
}
