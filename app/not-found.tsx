import type { ReactNode } from "react";
import { BarePage } from "@/components/site/bare-page";
import { PageHeading } from "@/components/site/page-heading";

/** For what is neither the website's nor the studio's. Next.js renders this with every page, so it loads nothing. */
export default function NotFound(): ReactNode {
  return (
    <BarePage>
      <PageHeading label="Error 404" title="Page not found" />
    </BarePage>
  );
}
