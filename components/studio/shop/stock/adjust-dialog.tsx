import { useState, type ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import type { StockLevel } from "@/lib/client";
import { api } from "../../api";
import { ChangeDialog } from "../../change-dialog";
import { counted } from "../../wording";

const CHANGES = [
  { value: "add", label: "Add units" },
  { value: "remove", label: "Take units away" },
  { value: "count", label: "Set the count" },
  { value: "unlimited", label: "Make it unlimited" },
] as const;

type Change = (typeof CHANGES)[number]["value"];

interface AdjustDialogProps {
  productId: string;
  stock: StockLevel;
  onClose: () => void;
}

async function changeStock(productId: string, change: Change, units: number, note: string): Promise<string> {
  if (change === "add" || change === "remove") {
    const adjustment = { change: change === "add" ? units : -units, note: note || undefined };
    const { inventory } = await api.shopStaff.adjustStock(productId, adjustment);
    return `${counted(inventory ?? 0, "unit")} on hand.`;
  }
  const inventory = change === "count" ? units : null;
  await api.collection("products").update(productId, { inventory }, { status: "draft" });
  return inventory === null ? "Stock is unlimited." : `${counted(inventory, "unit")} on hand.`;
}

/** Adding and taking away come first: unlike a count, they stay right if something sells meanwhile. */
export function AdjustDialog({ productId, stock, onClose }: AdjustDialogProps): ReactNode {
  const isCounted = stock.inventory !== null;
  const [change, setChange] = useState<Change>(isCounted ? "add" : "count");

  return (
    <ChangeDialog
      title={isCounted ? "Adjust stock" : "Count stock"}
      description="The shop follows at once, without publishing."
      submitLabel="Update stock"
      submit={(valueOf) => changeStock(productId, change, Number(valueOf("units")), valueOf("note").trim())}
      onClose={onClose}
    >
      {() => (
        <>
          {isCounted && <SelectField label="Change" value={change} options={CHANGES} onChange={setChange} />}
          {change !== "unlimited" && (
            <TextField
              label={change === "count" ? "Units on hand" : "Units"}
              name="units"
              type="number"
              min={change === "count" ? 0 : 1}
              required
              data-autofocus
            />
          )}
          {(change === "add" || change === "remove") && (
            <TextField
              label="Note"
              name="note"
              maxLength={200}
              autoComplete="off"
              hint="For the ledger, such as “Second printing”."
            />
          )}
        </>
      )}
    </ChangeDialog>
  );
}
