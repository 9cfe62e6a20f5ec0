"use client";

import { useOptimistic, useState, type ReactNode } from "react";
import { LuSearchX, LuTrash2 } from "react-icons/lu";
import { EmptyState } from "@/components/ui/empty-state";
import type { Clash, Page, Tally } from "@/lib/client";
import { Results } from "../list/results";
import { SearchBox } from "../list/search-box";
import { useListNavigation } from "../list/use-list-navigation";
import { Screen } from "../shell/screen";
import { useStudio } from "../shell/studio-context";
import { useActions } from "../use-actions";
import { counted } from "../wording";
import type { BinEntry, BinParams } from "./bin-query";
import { BinTable } from "./bin-table";
import { BinTabs } from "./bin-tabs";
import { EmptyBinButton } from "./empty-bin-button";
import { PreviewDialog } from "./preview-dialog";
import { PurgeDialog } from "./purge-dialog";
import { RenameDialog } from "./rename-dialog";
import { totalOf } from "./tally";

interface BinScreenProps {
  params: BinParams;
  page: Page<BinEntry>;
  tally: Tally;
  loadedAt: string;
}

type OpenDialog = { entry: BinEntry } & (
  { kind: "preview" | "purge" } | { kind: "rename"; clashes: Clash[] }
);

function NothingHere({ words, binIsEmpty }: { words: string; binIsEmpty: boolean }) {
  return words && !binIsEmpty ? (
    <EmptyState icon={LuSearchX} title="Nothing in the bin matches">
      Try other words.
    </EmptyState>
  ) : (
    <EmptyState icon={LuTrash2} title={binIsEmpty ? "The bin is empty" : "None of these are in the bin"}>
      Whatever is binned waits here, and can be restored just as it was.
    </EmptyState>
  );
}

export function BinScreen({ params, page, tally, loadedAt }: BinScreenProps): ReactNode {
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
      items: [entry.item],
      optimistically: () => hide(({ type, id }) => type.uid === entry.type.uid && id === entry.id),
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
          <BinTabs current={params.type} tally={tally} />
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
          <NothingHere words={params.q.trim()} binIsEmpty={binIsEmpty} />
        ) : (
          <BinTable
            entries={entries}
            now={loadedAt}
            onPreview={(entry) => setDialog({ kind: "preview", entry })}
            {...handlers}
          />
        )}
      </Results>
      {dialog?.kind === "preview" && <PreviewDialog entry={dialog.entry} onClose={close} {...handlers} />}
      {dialog?.kind === "rename" && (
        <RenameDialog entry={dialog.entry} clashes={dialog.clashes} onClose={close} />
      )}
      {dialog?.kind === "purge" && (
        <PurgeDialog entry={dialog.entry} onConfirm={() => takeOut("purge", dialog.entry)} onClose={close} />
      )}
    </Screen>
  );
}
