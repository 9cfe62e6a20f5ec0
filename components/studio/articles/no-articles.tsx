"use client";

import type { ReactNode } from "react";
import { LuPenLine } from "react-icons/lu";
import { EmptyState } from "@/components/ui/empty-state";
import { useStudio } from "../shell/studio-context";
import { NewArticleButton } from "./new-article";

export function NoArticles(): ReactNode {
  const seesOnlyOwn = useStudio().session.rights.articles?.update === "own";
  return (
    <EmptyState
      icon={LuPenLine}
      title="No articles yet"
      action={<NewArticleButton variant="secondary" label="Start writing" />}
    >
      {seesOnlyOwn ? (
        "The articles that you write will be listed here."
      ) : (
        <>
          Write one now, or bring in a Markdown blog with{" "}
          <code className="font-mono text-[0.8125rem] whitespace-nowrap">masthead import</code>.
        </>
      )}
    </EmptyState>
  );
}
