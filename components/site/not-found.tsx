import type { ReactNode } from "react";
import { PageHeading } from "./page-heading";
import { paths } from "./paths";
import { SearchForm } from "./search-form";

export function NotFound(): ReactNode {
  return (
    <PageHeading
      label="Error 404"
      title="Page not found"
      standfirst="It may have been taken down, or the address may be mistyped."
    >
      <SearchForm />
      <a href={paths.home} className="py-2 plain-link">
        Go to the front page
      </a>
    </PageHeading>
  );
}

export function NoWebsite(): ReactNode {
  return (
    <PageHeading
      label="Error 404"
      title="There is no website here"
      standfirst="This server runs headless: it has an API and a studio."
    >
      <a href={paths.studio} className="pill-button">
        Open the studio
      </a>
    </PageHeading>
  );
}
