import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadPage, parseListParams, type SearchParams } from "@/components/studio/list/list-params";
import { ImportScreen } from "@/components/studio/settings/imports/import-screen";
import { IMPORT_PATH } from "@/components/studio/settings/imports/wording";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Import" };

export default async function ImportPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const params = parseListParams(await props.searchParams);
  return settingsScreen(IMPORT_PATH, async ({ staff }) => (
    <ImportScreen params={params} imports={await loadPage(params.page, staff.imports.list)} />
  ));
}
