import type { Metadata } from "next";
import type { ReactNode } from "react";
import { auditFilter, parseAuditParams } from "@/components/studio/audit/audit-params";
import { AuditScreen } from "@/components/studio/audit/audit-screen";
import { listHref, loadPage, type SearchParams } from "@/components/studio/list/list-params";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Audit log" };

export default async function AuditPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const params = parseAuditParams(await props.searchParams);
  return settingsScreen(listHref("/admin/settings/audit", params), async ({ audit }) => {
    const [page, summary] = await Promise.all([
      loadPage(params.page, (pagination) => audit.list({ ...auditFilter(params), pagination })),
      audit.summary(),
    ]);
    return <AuditScreen params={params} page={page} summary={summary} />;
  });
}
