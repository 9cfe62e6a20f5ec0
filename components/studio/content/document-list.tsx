import { useOptimistic, useState, type ReactNode } from "react";
import { LuSearchX } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { AnyDocument, Page, TypeModel } from "@/lib/client";
import { reasonFor } from "../api";
import { BulkBar, type BulkVerb } from "../list/bulk-bar";
import { Results } from "../list/results";
import { useSelection } from "../list/use-selection";
import { useReferrerCheck } from "../references/use-referrer-check";
import { useActions } from "../use-actions";
import { describeItems, inSentence, itemOf } from "../wording";
import { titleOf } from "./addresses";
import { DocumentTable, type RowResult } from "./document-table";
import { useModel } from "./model-context";

interface DocumentListProps {
  type: TypeModel;
  page: Page<AnyDocument>;
  loading: boolean;
  marksOf?: (document: AnyDocument) => ReactNode;
  onPage: (page: number) => void;
  /** Clears the search and the filters. */
  onClear: () => void;
}

const OUTCOMES = {
  publish: { state: "published", done: "Published just now.", failed: "Not published." },
  unpublish: { state: "draft", done: "Unpublished just now.", failed: "Not unpublished." },
  bin: { state: null, done: "", failed: "Not moved to the bin." },
} as const;

/** A page of any type's documents, with the actions on one or many of them. Each row tells how it fared. */
export function DocumentList({
  type,
  page,
  loading,
  marksOf,
  onPage,
  onClear,
}: DocumentListProps): ReactNode {
  const model = useModel();
  const act = useActions();
  const { confirmBinning, dialog } = useReferrerCheck();
  const [documents, changeDocuments] = useOptimistic(page.data);
  const [results, setResults] = useState<Record<string, RowResult>>({});
  const selection = useSelection(
    documents,
    ({ editorial: { can } }) => (type.drafts && can.publish) || can.bin,
  );

  function actOn(verb: BulkVerb, chosen: AnyDocument[]) {
    const { state, ...wording } = OUTCOMES[verb];
    const documentIds = chosen.map(({ documentId }) => documentId);
    const items = chosen.map((document) =>
      itemOf(type.route, { ...document, name: titleOf(type, document) }),
    );
    const changed = (row: AnyDocument) => (state ? { ...row, editorial: { ...row.editorial, state } } : []);
    const proceed = () =>
      act(verb, {
        items,
        optimistically: () =>
          changeDocuments((rows) =>
            rows.flatMap((row) => (documentIds.includes(row.documentId) ? changed(row) : row)),
          ),
        onDone: selection.deselect,
        onOutcome: ({ done, failed }) =>
          setResults(
            Object.fromEntries([
              ...(state ? done : []).map(({ documentId }) => [
                documentId,
                { text: wording.done, failed: false },
              ]),
              ...failed.map(({ item, error }) => [
                item.documentId,
                { text: `${wording.failed} ${reasonFor(error)}`, failed: true },
              ]),
            ]),
          ),
      });
    if (verb === "bin")
      confirmBinning({ uid: type.uid, documentIds, what: describeItems(model, items) }, proceed);
    else proceed();
  }

  const { pagination } = page.meta;
  return (
    <Results pagination={pagination} loading={loading} onPage={onPage}>
      {pagination.total === 0 ? (
        <EmptyState
          icon={LuSearchX}
          title={`No ${inSentence(type.pluralLabel)} match`}
          action={<Button onClick={onClear}>Clear search and filters</Button>}
        >
          Try other words, or fewer filters.
        </EmptyState>
      ) : (
        <>
          <BulkBar type={type} selection={selection} onAct={actOn} />
          <DocumentTable
            {...{ type, documents, selection, results, marksOf }}
            onBin={(document) => actOn("bin", [document])}
          />
        </>
      )}
      {dialog}
    </Results>
  );
}
