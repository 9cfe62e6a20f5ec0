import type { Layout } from "@/lib/cms";
import { ORDER, PAYMENT, PRODUCT } from "./schemas";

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
    [ORDER]: { fields: [], columns: ["status", "customerEmail", "total", "createdAt"] },
    [PAYMENT]: {
      fields: [
        { name: "stripePaymentIntentId", label: "Stripe payment" },
        { name: "customerEmail", label: "Customer" },
        {
          name: "orderMissing",
          hint: "Stripe took the money for an order that is not on this site. Look it up in Stripe’s dashboard.",
        },
        { name: "test", hint: "Paid through Masthead’s own test payments: no money moved." },
        { name: "sandbox", hint: "Paid through Stripe with a test key: no money moved." },
      ],
      columns: ["status", "orderMissing", "customerEmail", "amount", "currency", "createdAt"],
    },
  };
}
