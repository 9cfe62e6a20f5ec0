"use client";

import { useOptimistic, useState, type ReactNode } from "react";
import { LuSearchX, LuTrash2 } from "react-icons/lu";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { EmptyState } from "@/components/ui/empty-state";
import type { Clash, Page } from "@/lib/client";
import { Results } from "../list/results";
import { SearchBox } from "../list/search-box";
import { useListNavigation } from "../list/use-list-navigation";
import { Screen } from "../shell/screen";
import { useStudio } from "../shell/studio-context";
import { useActions } from "../use-actions";
import { counted, itemOf, quoted, totalOf, TYPES, type Plural, type Tally } from "../wording";
import type { BinEntry, BinParams } from "./bin-query";
import { BinTable } from "./bin-table";
import { BinTabs } from "./bin-tabs";
import { EmptyBinButton } from "./empty-bin-button";
import { PreviewDialog } from "./preview-dialog";
import { RenameDialog } from "./rename-dialog";

interface BinScreenProps {
  plural: Plural;
  params: BinParams;
  page: Page<BinEntry>;
  tally: Tally;
  loadedAt: string;
}

type OpenDialog = { entry: BinEntry } & (
  { kind: "preview" | "purge" } | { kind: "rename"; clashes: Clash[] }
);

function NothingHere({ plural, words, binIsEmpty }: { plural: Plural; words: string; binIsEmpty: boolean }) {
  return words && !binIsEmpty ? (
    <EmptyState icon={LuSearchX} title={`No binned ${plural} match`}>
      Try other words.
    </EmptyState>
  ) : (
    <EmptyState icon={LuTrash2} title={binIsEmpty ? "The bin is empty" : `No ${plural} in the bin`}>
      Whatever is binned waits here, and can be restored just as it was.
    </EmptyState>
  );
}

export function BinScreen({ plural, params, page, tally, loadedAt }: BinScreenProps): ReactNode {
  const { binRetentionDays } = useStudio().session;
  const { params: shown, loading, show } = useListNavigation(params);
  const act = useActions();
  const [entries, changeEntries] = useOptimistic(page.data);
  const [dialog, setDialog] = useState<OpenDialog>();
  const close = () => setDialog(undefined);
  const hide = (isGone: (entry: BinEntry) => boolean) =>
    changeEntries((rows) => rows.filter((row) => !isGone(row)));

  function takeOut(verb: "restore" | "purge", entry: BinEntry) {
    close();
    act(verb, {
      items: [itemOf(plural, entry)],
      optimistically: () => hide(({ documentId }) => documentId === entry.documentId),
      onClash: (clashes) => setDialog({ kind: "rename", entry, clashes }),
    });
  }
  const handlers = {
    onRestore: (entry: BinEntry) => takeOut("restore", entry),
    onPurge: (entry: BinEntry) => setDialog({ kind: "purge", entry }),
  };

  const { pagination } = page.meta;
  const binIsEmpty = totalOf(tally) === 0;
  return (
    <Screen
      title="Bin"
      subtitle={`Items are deleted for ever after ${counted(binRetentionDays, "day")} in the bin.`}
      action={
        <EmptyBinButton
          loadedAt={loadedAt}
          tally={tally}
          onEmptying={(before) => hide((entry) => entry.deleted_at <= before)}
        />
      }
    >
      {!binIsEmpty && (
        <div className="flex flex-wrap justify-between gap-2">
          <BinTabs current={plural} tally={tally} />
          <SearchBox
            label="Search the bin"
            value={shown.q}
            onSearch={(q) => show({ q })}
            className="w-full @3xl:w-72"
          />
        </div>
      )}
      <Results pagination={pagination} loading={loading} onPage={(to) => show({ page: to })}>
        {pagination.total === 0 ? (
          <NothingHere plural={plural} words={params.q.trim()} binIsEmpty={binIsEmpty} />
        ) : (
          <BinTable
            entries={entries}
            now={loadedAt}
            onPreview={(entry) => setDialog({ kind: "preview", entry })}
            {...handlers}
          />
        )}
      </Results>
      {dialog?.kind === "preview" && (
        <PreviewDialog plural={plural} entry={dialog.entry} onClose={close} {...handlers} />
      )}
      {dialog?.kind === "rename" && (
        <RenameDialog item={itemOf(plural, dialog.entry)} clashes={dialog.clashes} onClose={close} />
      )}
      {dialog?.kind === "purge" && (
        <ConfirmDialog
          title={`Delete 1 ${TYPES[plural].singular} for ever?`}
          confirmLabel="Delete for ever"
          onConfirm={() => takeOut("purge", dialog.entry)}
          onClose={close}
        >
          {quoted(dialog.entry)} will be gone. This cannot be undone.
        </ConfirmDialog>
      )}
    </Screen>
  );
}
