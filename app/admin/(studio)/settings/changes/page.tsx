import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadPage, type SearchParams } from "@/components/studio/list/list-params";
import { CHANGES_PATH, parseChangesParams } from "@/components/studio/token-changes/changes-params";
import { ChangesScreen, NoTokens } from "@/components/studio/token-changes/changes-screen";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Token changes" };

export default function ChangesPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  return settingsScreen(CHANGES_PATH, async ({ tokenChanges }) => {
    const tokens = await tokenChanges.tokens();
    if (tokens.length === 0) return <NoTokens />;
    const params = parseChangesParams(await props.searchParams, tokens);
    const period = { tokenId: Number(params.token), since: params.since };
    const page = await loadPage(params.page, (pagination) => tokenChanges.list({ ...period, pagination }));
    return <ChangesScreen params={params} tokens={tokens} page={page} />;
  });
}
