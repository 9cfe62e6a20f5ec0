import { useOptimistic, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import type { Order } from "@/lib/client";
import { api } from "../../api";
import type { Stored, Subject } from "../../edits/edits";
import { EditsClash } from "../../edits/edits-clash";
import { useEdits } from "../../edits/use-edits";
import { LeaveWarning } from "../../leave-warning";
import { Card } from "../card";
import { useChange } from "../../use-change";

type Note = Pick<Order, "note">;

function storedNote({ note, editorial }: Order): Stored<Note> {
  return { values: { note }, revision: editorial?.revision ?? 0 };
}

function noteOf({ documentId }: Order): Subject<Note> {
  const orders = api.collection("orders");
  return {
    fields: { note: { label: "Note" } },
    async load() {
      const order = await orders.findOne(documentId, { withEditorial: true });
      if (!order) throw new Error("The order is no longer there.");
      return storedNote(order);
    },
    send: (changes, ifRevision) => orders.update(documentId, changes, { ifRevision }),
  };
}

export function OrderNote({ order, readOnly }: { order: Order; readOnly: boolean }): ReactNode {
  const edits = useEdits(noteOf(order), storedNote(order));
  const change = useChange();
  const [busy, setBusy] = useOptimistic(false);
  const save = () =>
    change({
      optimistically: () => setBusy(true),
      send: () => edits.save(),
      done: "Note saved.",
      failed: "The note could not be saved.",
    });

  return (
    <Card title="Note">
      <TextArea
        label="Note for staff"
        hideLabel
        placeholder="Only staff see this."
        readOnly={readOnly}
        value={edits.values.note ?? ""}
        onChange={({ target }) => edits.edit({ note: target.value || null })}
      />
      <EditsClash edits={edits} className="mt-2" />
      {edits.isUnsaved && (
        <>
          <Button busy={busy} onClick={save} className="mt-2">
            Save note
          </Button>
          <LeaveWarning />
        </>
      )}
    </Card>
  );
}
