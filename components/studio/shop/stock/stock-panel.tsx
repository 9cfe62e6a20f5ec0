"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { StockLevel } from "@/lib/client";
import { CardFacts } from "../card";
import { AdjustDialog } from "./adjust-dialog";
import { LedgerDialog } from "./ledger-dialog";

interface StockProps {
  productId: string;
  stock: StockLevel;
}

function Stock({ productId, stock }: StockProps): ReactNode {
  const router = useRouter();
  const [dialog, setDialog] = useState<"adjust" | "ledger" | null>(null);
  const close = () => setDialog(null);
  const { inventory, held, available } = stock;

  function open(which: typeof dialog) {
    setDialog(which);
    // Something may have sold since the page was loaded.
    router.refresh();
  }

  return (
    <>
      {inventory === null ? (
        <p className="text-muted">Unlimited: it never sells out.</p>
      ) : (
        <CardFacts
          facts={{
            "On hand": inventory.toLocaleString("en"),
            "In open checkouts": held.toLocaleString("en"),
            "For sale": <b className="font-semibold">{Math.max(0, available ?? 0).toLocaleString("en")}</b>,
          }}
        />
      )}
      <div data-commands className="mt-3 flex gap-2 *:grow">
        <Button onClick={() => open("adjust")}>{inventory === null ? "Count stock" : "Adjust stock"}</Button>
        <Button onClick={() => open("ledger")}>Ledger</Button>
      </div>
      {dialog === "adjust" && <AdjustDialog productId={productId} stock={stock} onClose={close} />}
      {dialog === "ledger" && <LedgerDialog productId={productId} onClose={close} />}
    </>
  );
}

/** Stands beside a product's form rather than in it, since stock changes while the form is open. */
export function StockPanel({ saved }: { saved: StockProps | null }): ReactNode {
  return (
    <section aria-labelledby="stock" className="text-sm/6 tabular-nums">
      <h2 id="stock" className="mb-1 text-[0.8125rem] font-medium">
        Stock
      </h2>
      {saved ? (
        <Stock {...saved} />
      ) : (
        <p className="text-muted">Unlimited until you count it. Create the draft first.</p>
      )}
    </section>
  );
}
