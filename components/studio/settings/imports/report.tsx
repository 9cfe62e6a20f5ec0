import clsx from "clsx";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { keysOf } from "@/components/ui/choices";
import { Link } from "@/components/ui/link";
import type { ImportedEntry, ImportReport } from "@/lib/client/studio/imports";
import { documentPath } from "../../content/addresses";
import { useStudio } from "../../shell/studio-context";
import { nameOf } from "../../wording";
import { inStudioWords } from "./in-studio-words";
import { ReportLines } from "./report-lines";

const FIGURES = {
  created: "Created",
  updated: "Updated",
  alreadyImported: "Imported before",
  skipped: "Skipped",
  refused: "Refused",
};

function EntryName({ entry, isLinked }: { entry: ImportedEntry; isLinked: boolean }) {
  const { type: route, documentId, status } = entry;
  const type = useStudio().model.types.find((one) => one.route === route && one.hasRoutes);
  return (
    <>
      {isLinked && type && documentId && status !== "binned" ? (
        <Link
          href={documentPath(type, { documentId })}
          prefetch={false}
          className="rounded-sm underline decoration-line-strong underline-offset-4"
        >
          {nameOf(entry)}
        </Link>
      ) : (
        nameOf(entry)
      )}{" "}
      {status !== "published" && <Badge>{status === "draft" ? "Draft" : "In the bin"}</Badge>}
    </>
  );
}

/** `isLinked`: the entries that it names are there to open. */
export function Report({ report, isLinked }: { report: ImportReport; isLinked: boolean }): ReactNode {
  const { counts, notes } = report;
  const entries = (list: ImportedEntry[]) =>
    list.map((entry) => ({ origin: entry.origin, text: <EntryName {...{ entry, isLinked }} /> }));
  const omissions = (list: ImportReport["refused"]) =>
    list.map(({ origin, reason }) => ({ origin, text: inStudioWords(reason) }));
  const notesOn = (isAccess: boolean) =>
    notes
      .filter(({ topic }) => (topic === "access") === isAccess)
      .map(({ origin, message }) => ({ origin, text: inStudioWords(message) }));
  const access = notesOn(true);
  return (
    <div>
      <dl className="grid grid-cols-3 gap-x-4 gap-y-3 border-b border-line px-2 pb-4 sm:grid-cols-5">
        {keysOf(FIGURES).map((list) => (
          <div key={list}>
            <dt className="text-xs text-muted">{FIGURES[list]}</dt>
            <dd
              className={clsx(
                "text-xl font-semibold tabular-nums",
                counts[list] === 0 ? "text-muted" : list === "refused" && "text-danger",
              )}
            >
              {counts[list].toLocaleString("en")}
            </dd>
          </div>
        ))}
      </dl>
      <ReportLines open title="Refused" total={counts.refused} lines={omissions(report.refused)} />
      <ReportLines open title="Who can read and do what" total={access.length} lines={access} />
      <ReportLines title="Notes" total={counts.notes - access.length} lines={notesOn(false)} />
      <ReportLines title="Created" total={counts.created} lines={entries(report.created)} />
      <ReportLines title="Updated" total={counts.updated} lines={entries(report.updated)} />
      <ReportLines title="Skipped" total={counts.skipped} lines={omissions(report.skipped)} />
    </div>
  );
}
