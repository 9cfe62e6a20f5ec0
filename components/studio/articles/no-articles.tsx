"use client";

import type { ReactNode } from "react";
import { LuPenLine } from "react-icons/lu";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { IMPORT_PATH } from "../settings/imports/wording";
import { isAdmin } from "../settings/navigation";
import { useStudio } from "../shell/studio-context";
import { NewArticleButton } from "./new-article";

export function NoArticles(): ReactNode {
  const { session } = useStudio();
  const mayImport = isAdmin(session);
  const whose = session.rights.articles?.update === "own" ? "you write" : "you and your colleagues write";
  return (
    <EmptyState
      icon={LuPenLine}
      title="No articles yet"
      action={
        <>
          <NewArticleButton variant="secondary" label="Start writing" />
          {mayImport && (
            <Link href={IMPORT_PATH} className={buttonClass()}>
              Import articles
            </Link>
          )}
        </>
      }
    >
      {mayImport
        ? "Write one now, or bring yours from WordPress, Ghost, Markdown files or a spreadsheet."
        : `The articles that ${whose} will be listed here.`}
    </EmptyState>
  );
}
