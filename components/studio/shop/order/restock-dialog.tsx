import type { ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { api } from "../../api";
import { ChangeDialog } from "../../change-dialog";
import { counted } from "../../wording";
import type { OrderDialogProps } from "./refund-dialog";

/** For goods that come back after their refund, or only some of them. */
export function RestockDialog({ order, activity: { restockable }, onClose }: OrderDialogProps): ReactNode {
  async function restock(valueOf: (field: string) => string) {
    const items = restockable
      .map(({ documentId }) => ({ documentId, quantity: Number(valueOf(documentId)) }))
      .filter(({ quantity }) => quantity > 0);
    if (items.length === 0) throw new Error("Choose at least one unit.");
    await api.shopStaff.restock(order.documentId, items);
    const units = items.reduce((sum, { quantity }) => sum + quantity, 0);
    return `${counted(units, "unit")} put back in stock.`;
  }

  return (
    <ChangeDialog
      title={`Restock order ${order.reference}`}
      description="Units that have come back can be sold again. No money moves."
      submitLabel="Put back in stock"
      submit={restock}
      onClose={onClose}
    >
      {() =>
        restockable.map(({ documentId, quantity }, index) => (
          <TextField
            key={documentId}
            label={order.items.find((item) => item.documentId === documentId)?.name ?? documentId}
            name={documentId}
            type="number"
            min={0}
            max={quantity}
            defaultValue={quantity}
            hint={`Up to ${quantity}.`}
            data-autofocus={index === 0 || undefined}
          />
        ))
      }
    </ChangeDialog>
  );
}
