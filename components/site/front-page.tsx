import type { ReactNode } from "react";
import type { Article } from "@/lib/client";
import { EmptyState } from "./empty-state";
import { paths } from "./paths";
import type { Site } from "./site";
import { LeadStory } from "./story";
import { StoryList } from "./story-list";

export function FrontPage({ site, articles }: { site: Site; articles: Article[] }): ReactNode {
  const [lead, ...others] = articles;
  return (
    <div className="pt-6 sm:pt-10">
      <h1 className="sr-only">{site.name}</h1>
      {lead ? (
        <LeadStory article={lead} timeZone={site.timeZone} />
      ) : (
        <EmptyState title="Nothing published yet">
          The first article will appear here. If this site is yours,{" "}
          <a href={paths.studio} className="text-accent underline">
            write it in the studio
          </a>
          .
        </EmptyState>
      )}
      {others.length > 0 && (
        <div className="mt-7">
          <StoryList articles={others} timeZone={site.timeZone} />
        </div>
      )}
    </div>
  );
}
