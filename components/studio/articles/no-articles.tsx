import type { ReactNode } from "react";
import { LuPenLine } from "react-icons/lu";
import { EmptyState } from "@/components/ui/empty-state";
import { NewArticleButton } from "./new-article";

export function NoArticles(): ReactNode {
  return (
    <EmptyState
      icon={LuPenLine}
      title="No articles yet"
      action={<NewArticleButton variant="secondary" label="Start writing" />}
    >
      Write one now, or bring in a Markdown blog with{" "}
      <code className="font-mono text-[0.8125rem] whitespace-nowrap">masthead import</code>.
    </EmptyState>
  );
}
