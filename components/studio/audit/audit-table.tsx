import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { AuditEntry, StudioModel } from "@/lib/client";
import { useModel } from "../content/model-context";
import { describeDocument } from "../document-link";
import { spelledOut, wayIn } from "../history/wording";
import { Facts } from "../settings/facts";
import { describeAction, isAlarming } from "./wording";

interface AuditTableProps {
  entries: AuditEntry[];
  onFollow: (documentId: string) => void;
}

function subjectOf(model: StudioModel, entry: AuditEntry): { name: string | null; kind?: string } {
  const { type: uid, documentId, locale, subject: title } = entry;
  return uid && documentId ? describeDocument(model, { uid, documentId, locale, title }) : { name: title };
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join("\n");
  return typeof value === "string" ? value : JSON.stringify(value);
}

function EntryDialog({
  entry,
  onFollow,
  onClose,
}: Pick<AuditTableProps, "onFollow"> & { entry: AuditEntry; onClose: () => void }) {
  const { createdAt, actor, via, action, documentId, details } = entry;
  const { name, kind } = subjectOf(useModel(), entry);
  const facts = [
    ["When", new Date(createdAt).toLocaleString("en", { dateStyle: "medium", timeStyle: "long" })],
    ["Who", `${actor.name} (${[actor.kind, actor.id].filter(Boolean).join(" ")})`],
    ["Through", wayIn(via)],
    [kind ?? "Subject", name],
    ["Document id", documentId],
    ...Object.entries(details).map(([key, value]) => [
      spelledOut(key),
      value === null ? null : textOf(value),
    ]),
  ];
  function follow(id: string) {
    onClose();
    onFollow(id);
  }
  return (
    <Dialog title={describeAction(action)} onClose={onClose}>
      <div className="mt-3 whitespace-pre-wrap">
        <Facts facts={Object.fromEntries(facts.filter(([, text]) => text))} />
      </div>
      {documentId && (
        <DialogActions>
          <Button onClick={() => follow(documentId)}>Show only this document</Button>
        </DialogActions>
      )}
    </Dialog>
  );
}

export function AuditTable({ entries, onFollow }: AuditTableProps): ReactNode {
  const model = useModel();
  const [open, setOpen] = useState<AuditEntry>();
  const head = (
    <>
      <th className="w-28 @2xl:w-48">When</th>
      <th className="@2xl:w-52">Action</th>
      <th className="@max-2xl:hidden">Subject</th>
      <th className="w-44 @max-4xl:hidden">Who</th>
    </>
  );
  return (
    <>
      <Table label="Audit log" head={head}>
        {entries.map((entry) => {
          const { name, kind } = subjectOf(model, entry);
          return (
            <Row key={entry.id}>
              <td className="text-muted tabular-nums @max-2xl:text-xs">
                <Time value={entry.createdAt} clock />
              </td>
              <td>
                <button
                  type="button"
                  aria-haspopup="dialog"
                  onClick={() => setOpen(entry)}
                  className={clsx(
                    "block max-w-full truncate text-left leading-6 font-medium hover:underline",
                    isAlarming(entry.action) && "text-danger",
                  )}
                >
                  {describeAction(entry.action)}
                </button>
                <p className="truncate @2xl:hidden">{name}</p>
                <p className="truncate text-xs text-muted @4xl:hidden">{entry.actor.name}</p>
              </td>
              <td className="@max-2xl:hidden">
                <p className="truncate">{name}</p>
                <p className="truncate text-xs text-muted">{kind}</p>
              </td>
              <td className="@max-4xl:hidden">
                <p className="truncate">{entry.actor.name}</p>
                <p className="truncate text-xs text-muted">
                  {wayIn(entry.via) !== entry.actor.name && wayIn(entry.via)}
                </p>
              </td>
            </Row>
          );
        })}
      </Table>
      {open && <EntryDialog entry={open} onFollow={onFollow} onClose={() => setOpen(undefined)} />}
    </>
  );
}
