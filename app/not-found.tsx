import type { ReactNode } from "react";
import { PageHeading } from "@/components/site/page-heading";

/** For a server with no website. Next.js renders this with every page, so it loads nothing. */
export default function NotFound(): ReactNode {
  return (
    <main className="px-5">
      <PageHeading label="Error 404" title="Page not found" />
    </main>
  );
}
