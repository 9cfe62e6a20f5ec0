"use client";

import type { ReactNode } from "react";
import { LuDownload, LuScrollText } from "react-icons/lu";
import { Button, buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { AuditEntry, AuditSummary, Page } from "@/lib/client";
import { api } from "../api";
import { Results } from "../list/results";
import { useListNavigation } from "../list/use-list-navigation";
import { SettingsPage } from "../settings/settings-page";
import { counted } from "../wording";
import { AuditFilters } from "./audit-filters";
import { auditFilter, NO_FILTERS, type AuditParams } from "./audit-params";
import { AuditTable } from "./audit-table";

interface AuditScreenProps {
  params: AuditParams;
  page: Page<AuditEntry>;
  summary: AuditSummary;
}

export function AuditScreen({ params, page, summary }: AuditScreenProps): ReactNode {
  const list = useListNavigation(params);
  const { loading, show } = list;
  const filter = auditFilter(params);
  const isFiltered = Object.keys(filter).length > 0;
  const kept = summary.retentionDays ? `for ${counted(summary.retentionDays, "day")}` : "for ever";

  return (
    <SettingsPage
      title="Audit log"
      description={`Who did what, and when. Entries cannot be changed, and are kept ${kept}.`}
      action={
        <>
          {isFiltered && (
            <Button variant="quiet" onClick={() => show(NO_FILTERS)}>
              {params.documentId ? "Show all documents" : "Clear filters"}
            </Button>
          )}
          <a href={api.audit.exportPath(filter)} download className={buttonClass()}>
            <LuDownload aria-hidden className="size-4" />
            Export CSV
          </a>
        </>
      }
    >
      <AuditFilters list={list} summary={summary} />
      <Results pagination={page.meta.pagination} loading={loading} onPage={(page) => show({ page })}>
        {page.data.length > 0 ? (
          <AuditTable entries={page.data} onFollow={(documentId) => show({ ...NO_FILTERS, documentId })} />
        ) : (
          <EmptyState
            icon={LuScrollText}
            heading="h3"
            title={isFiltered ? "No entry matches" : "Nothing has been logged"}
          >
            {isFiltered
              ? "Try other words, or a longer time."
              : "Sign-ins, edits and changes to settings appear here."}
          </EmptyState>
        )}
      </Results>
    </SettingsPage>
  );
}
