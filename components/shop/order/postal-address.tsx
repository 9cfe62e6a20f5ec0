import type { ReactNode } from "react";
import type { ShippingAddress } from "@/lib/client";

const regions = new Intl.DisplayNames("en", { type: "region" });

export function PostalAddress({ address }: { address: ShippingAddress }): ReactNode {
  const { name, line1, line2, city, state, postal_code, country } = address;
  const lines = [
    name,
    line1,
    line2,
    [city, state, postal_code].filter(Boolean).join(" "),
    country && /^[A-Z]{2}$/.test(country) ? regions.of(country) : country,
  ];
  return <address className="whitespace-pre-line not-italic">{lines.filter(Boolean).join("\n")}</address>;
}
