import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import type { Order } from "@/lib/client";
import { api } from "../../api";
import { useUnloadWarning } from "../../use-unload-warning";
import { Card } from "../card";
import { useShopAction } from "../use-shop-action";

export function OrderNote({ order, readOnly }: { order: Order; readOnly: boolean }): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const [act, busy] = useShopAction();
  const stored = order.note ?? "";
  const isUnsaved = typed !== null && typed !== stored;
  useUnloadWarning(isUnsaved);

  const save = () =>
    act({
      request: () => api.collection("orders").update(order.documentId, { note: typed || null }),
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
        <Button busy={busy} onClick={save} className="mt-2">
          Save note
        </Button>
      )}
    </Card>
  );
}
