"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { Editorial } from "@/lib/client";
import { HistoryButton } from "../../history/history-button";

export function SiteHistory({
  documentId,
  editorial,
}: {
  documentId: string;
  editorial: Editorial;
}): ReactNode {
  const router = useRouter();
  const address = { route: "site-setting", single: true, documentId, locale: null };
  // Unsaved changes stay in the form, over whatever is restored.
  const document = { ...address, drafts: false, editorial, saveNow: async () => editorial.revision };
  return <HistoryButton document={document} onRestored={() => router.refresh()} />;
}
