import { useOptimistic, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import type { Order } from "@/lib/client";
import { api } from "../../api";
import { LeaveWarning } from "../../leave-warning";
import { Card } from "../card";
import { useChange } from "../../use-change";

export function OrderNote({ order, readOnly }: { order: Order; readOnly: boolean }): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const change = useChange();
  const [stored, expectStored] = useOptimistic(order.note ?? "");
  const isUnsaved = typed !== null && typed !== stored;

  const save = () =>
    change({
      optimistically: () => expectStored(typed ?? ""),
      send: () => api.collection("orders").update(order.documentId, { note: typed || null }),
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
        value={typed ?? stored}
        onChange={({ target }) => setTyped(target.value)}
      />
      {isUnsaved && (
        <>
          <Button onClick={save} className="mt-2">
            Save note
          </Button>
          <LeaveWarning />
        </>
      )}
    </Card>
  );
}
