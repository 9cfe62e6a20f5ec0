import { useState, type ReactNode } from "react";
import { formatMoney } from "@/components/shop/money";
import { CheckField } from "@/components/ui/check-field";
import { TextField } from "@/components/ui/field";
import type { Order, OrderActivity } from "@/lib/client";
import { api } from "../../api";
import { ChangeDialog } from "../../change-dialog";
import { counted } from "../../wording";

export interface OrderDialogProps {
  order: Order;
  activity: OrderActivity;
  onClose: () => void;
}

export function RefundDialog({ order, activity, onClose }: OrderDialogProps): ReactNode {
  const { refundable, restockable } = activity;
  const [amount, setAmount] = useState(String(refundable));
  // Sent again after an answer that got lost, the same refund is not made twice.
  const [attempt] = useState(() => crypto.getRandomValues(new Uint32Array(4)).join("-"));
  const money = formatMoney(Number(amount), order.currency);
  const units = restockable.reduce((sum, { quantity }) => sum + quantity, 0);
  const hasArticle = order.items.some(({ kind }) => kind === "article");

  async function refund(valueOf: (field: string) => string) {
    await api.shopStaff.refund(order.documentId, {
      amount: Number(amount),
      restock: valueOf("restock") === "on",
      requestId: `${attempt}-${Number(amount)}`,
    });
    return `${money} refunded.`;
  }

  return (
    <ChangeDialog
      title={`Refund order ${order.reference}`}
      description={`The money goes back the way it came, and this cannot be undone.${hasArticle ? " A whole refund ends the buyer’s access to its articles." : ""}`}
      submitLabel={`Refund ${money}`}
      submit={refund}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <TextField
            label={`Amount in ${order.currency.toUpperCase()}`}
            name="amount"
            type="number"
            step="any"
            required
            data-autofocus
            value={amount}
            onChange={({ target }) => setAmount(target.value)}
            hint={`Up to ${formatMoney(refundable, order.currency)}.`}
            error={errors.amount}
          />
          {units > 0 && <CheckField name="restock" label={`Put ${counted(units, "unit")} back in stock`} />}
        </>
      )}
    </ChangeDialog>
  );
}
