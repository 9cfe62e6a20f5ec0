import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { listHref, loadPage, parseListParams, type SearchParams } from "@/components/studio/list/list-params";
import { FailedJobs } from "@/components/studio/operations/failed-jobs";
import { LastBackup } from "@/components/studio/operations/last-backup";
import { Outbox } from "@/components/studio/operations/outbox";
import { Screen } from "@/components/studio/shell/screen";
import { staffScreen } from "../../visit";

export const metadata: Metadata = { title: "Operations" };

export default async function OperationsPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const params = parseListParams(await props.searchParams);
  return staffScreen(listHref("/admin/operations", params), async ({ staff, failedJobs }, { user }) => {
    if (user.role !== "admin") notFound();
    const [jobs, backups, messages] = await Promise.all([
      failedJobs.list(),
      staff.operations.backups(),
      loadPage(params.page, staff.operations.outbox),
    ]);
    return (
      <Screen title="Operations" subtitle="The server’s background work, and whether any of it needs you.">
        <FailedJobs jobs={jobs} />
        <LastBackup {...backups} />
        <Outbox params={params} messages={messages} />
      </Screen>
    );
  });
}
