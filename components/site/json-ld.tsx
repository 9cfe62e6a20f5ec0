import type { ReactNode } from "react";

/** Structured data for search engines. Every `<` is escaped, so that no text can close the element. */
export function JsonLd({ data }: { data: object }): ReactNode {
  const json = JSON.stringify({ "@context": "https://schema.org", ...data }).replaceAll("<", "\\u003c");
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: json }} />;
}
