import type { ReactNode } from "react";
import { PageHeading } from "./page-heading";

export const FAILURE_TITLE = "Something went wrong";

export function Failure({ reference }: { reference: string | undefined }): ReactNode {
  return (
    <PageHeading
      label="Error"
      title={FAILURE_TITLE}
      standfirst="This page could not be loaded. Please try again in a moment."
    >
      {/* An empty address is the page's own, so this needs no script. */}
      <a href="" className="pill-button">
        Try again
      </a>
      {reference && <p className="text-xs text-muted">Reference in the server’s log: {reference}</p>}
    </PageHeading>
  );
}
