"use client";

import { useRouter } from "next/navigation";
import { useOptimistic, useState, useTransition, type ReactNode } from "react";
import { LuHistory, LuKeyRound, LuUndo2 } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { notify, notifyFailure } from "@/components/ui/toaster";
import type { Page } from "@/lib/client";
import type { KnownToken, Reverted, TokenChange } from "@/lib/client/studio/token-changes";
import { api, reasonFor } from "../api";
import { useModel } from "../content/model-context";
import { Results } from "../list/results";
import { useListNavigation } from "../list/use-list-navigation";
import { SettingsPage } from "../settings/settings-page";
import { counted, listed, quoted } from "../wording";
import { ChangeTable, nameOfChange } from "./change-table";
import type { ChangesParams } from "./changes-params";
import { PeriodFields } from "./period-fields";

const TITLE = "Token changes";
const DESCRIPTION =
  "What a script or an assistant has changed with its token. Reverting loses nothing: what it made goes to the bin, and what it wrote stays in the history.";

function needsNoDecision({ reverted, obstacle, laterEditors }: TokenChange): boolean {
  return !reverted && !obstacle && laterEditors.length === 0;
}

function report({ reverted, problems }: Reverted): void {
  const title = `${counted(reverted, "change was", "changes were")} reverted.`;
  if (problems.length === 0) return notify({ title });
  notifyFailure({
    title,
    details: problems.map(({ title: name, message }) => `${quoted({ name })}: ${message}`),
  });
}

export function NoTokens(): ReactNode {
  return (
    <SettingsPage title={TITLE} description={DESCRIPTION}>
      <EmptyState icon={LuKeyRound} heading="h3" title="No tokens yet">
        Once you have made an API token, what it changes appears here.
      </EmptyState>
    </SettingsPage>
  );
}

export function ChangesScreen(props: {
  params: ChangesParams;
  tokens: KnownToken[];
  page: Page<TokenChange>;
}): ReactNode {
  const { params, tokens, page } = props;
  const router = useRouter();
  const model = useModel();
  const list = useListNavigation(params);
  const [changes, showChanges] = useOptimistic(page.data);
  const [isReverting, startReverting] = useTransition();
  const [asking, setAsking] = useState<TokenChange | "all">();

  const revert = (what: TokenChange | "all") =>
    startReverting(async () => {
      const isChosen = (change: TokenChange) =>
        what === "all" ? needsNoDecision(change) : change.key === what.key;
      showChanges((all) =>
        all.map((one) => (isChosen(one) ? { ...one, reverted: true, laterEditors: [] } : one)),
      );
      const period = { tokenId: Number(params.token), since: params.since };
      await api.tokenChanges
        .revert(period, what === "all" ? undefined : [what.key])
        .then(report, (error: unknown) =>
          notifyFailure({ title: "Reverting stopped.", details: [reasonFor(error)] }),
        );
      startReverting(() => router.refresh());
    });

  // What is left to revert comes first, so a later page may hold some only if this one holds nothing else.
  const hasMore =
    page.meta.pagination.pageCount > 1 && (params.page > 1 || changes.every(({ reverted }) => !reverted));
  const revertAll = (
    <Button
      icon={LuUndo2}
      disabled={isReverting || list.loading || !(hasMore || changes.some(needsNoDecision))}
      onClick={() => setAsking("all")}
    >
      Revert all
    </Button>
  );
  return (
    <SettingsPage title={TITLE} description={DESCRIPTION} action={revertAll}>
      <PeriodFields list={list} tokens={tokens} />
      <Results
        pagination={page.meta.pagination}
        loading={list.loading}
        onPage={(page) => list.show({ page })}
      >
        {changes.length > 0 ? (
          <ChangeTable changes={changes} onRevert={setAsking} />
        ) : (
          <EmptyState icon={LuHistory} heading="h3" title="No changes since then">
            Try an earlier time, or another token.
          </EmptyState>
        )}
      </Results>
      {asking && (
        <ConfirmDialog
          title={
            asking === "all"
              ? "Revert all these changes?"
              : `Revert ${quoted({ name: nameOfChange(model, asking) })}?`
          }
          confirmLabel="Revert"
          onConfirm={() => revert(asking)}
          onClose={() => setAsking(undefined)}
        >
          {asking === "all"
            ? "Each goes back to how it was, on the live site too. Whatever someone else has edited since is left for you to decide on."
            : `It goes back to how it was, on the live site too.${asking.laterEditors.length > 0 ? ` That also takes back the later edits of ${listed(asking.laterEditors)}.` : ""}`}
        </ConfirmDialog>
      )}
    </SettingsPage>
  );
}
