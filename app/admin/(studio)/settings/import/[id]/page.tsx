import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { ImportRun } from "@/components/studio/settings/imports/import-run";
import { IMPORT_PATH } from "@/components/studio/settings/imports/wording";
import { SettingsPage } from "@/components/studio/settings/settings-page";
import { Time } from "@/components/ui/time";
import { settingsScreen } from "../../settings-screen";

export const metadata: Metadata = { title: "Import report" };

export default async function ImportReportPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const id = Number((await props.params).id);
  return settingsScreen(`${IMPORT_PATH}/${id}`, async ({ staff }) => {
    const run = (await staff.imports.get(id)) ?? redirect(IMPORT_PATH);
    const description = (
      <>
        Import {id}, started by {run.startedBy} on <Time clock value={run.startedAt} />.
      </>
    );
    return (
      <SettingsPage title={run.name} description={description}>
        <ImportRun key={id} first={run} />
      </SettingsPage>
    );
  });
}
