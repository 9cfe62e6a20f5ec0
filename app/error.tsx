"use client";

import type { ReactNode } from "react";
import { PageHeading } from "@/components/site/page-heading";

/** Stands outside the site's header and footer, which need the same database that may have failed. */
export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  return (
    <main className="grid min-h-dvh grid-cols-1 items-center px-5 *:w-full">
      <title>Something went wrong</title>
      <PageHeading
        label="Error"
        title="Something went wrong"
        standfirst="This page could not be loaded. Please try again in a moment."
      >
        <button type="button" className="pill-button" onClick={() => location.reload()}>
          Try again
        </button>
        {error.digest && <p className="text-xs text-muted">Reference in the server’s log: {error.digest}</p>}
      </PageHeading>
    </main>
  );
}
