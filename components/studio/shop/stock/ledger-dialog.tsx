import { useCallback, useState, type ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { useLoaded } from "@/components/ui/use-loaded";
import type { StockMovement } from "@/lib/client";
import { api, reasonFor } from "../../api";
import { Results } from "../../list/results";
import { orderPath } from "../orders/order-query";

const REASONS: Record<StockMovement["reason"], string> = {
  count: "Counted",
  adjustment: "Adjusted",
  hold: "Held for a checkout",
  release: "Freed",
  sale: "Sold",
  restock: "Put back",
};

const HEAD = (
  <>
    <th>Movement</th>
    <th className="w-17 text-right sm:w-24">Change</th>
    <th className="w-24 text-right max-sm:hidden">Held</th>
    <th className="w-21 text-right sm:w-24">On hand</th>
  </>
);

const signed = (change: number): string =>
  change ? change.toLocaleString("en", { signDisplay: "always" }) : "";

function MovementRow({ movement }: { movement: StockMovement }): ReactNode {
  const { reason, change, heldChange, inventory, order, note, actor, createdAt } = movement;
  return (
    <Row>
      <td className="wrap-anywhere">
        <p className="flex flex-wrap gap-x-2 font-medium">
          {REASONS[reason]}{" "}
          {order && (
            <Link href={orderPath(order)} className="font-normal text-accent hover:underline">
              {order.reference}
            </Link>
          )}
        </p>
        {note && <p>{note}</p>}
        <p className="text-xs/5 text-muted">
          <Time value={createdAt} recent /> · {actor.name}
        </p>
      </td>
      <td className="text-right font-medium tabular-nums">{signed(change)}</td>
      <td className="text-right text-muted tabular-nums max-sm:hidden">{signed(heldChange)}</td>
      <td className="text-right tabular-nums">{inventory?.toLocaleString("en") ?? "Unlimited"}</td>
    </Row>
  );
}

export function LedgerDialog({ productId, onClose }: { productId: string; onClose: () => void }): ReactNode {
  const [page, setPage] = useState(1);
  const load = useCallback(
    () => api.shopStaff.ledger(productId, { pagination: { page, pageSize: 10 } }),
    [productId, page],
  );
  const { data, error, loading } = useLoaded(load);
  return (
    <Dialog title="Stock ledger" description="Every movement, newest first." wide onClose={onClose}>
      {!data && loading && <Skeleton label="Loading the ledger" />}
      {error !== undefined && (
        <Notice tone="danger" title="The ledger could not be loaded">
          {reasonFor(error)}
        </Notice>
      )}
      {data && (
        <Results pagination={data.meta.pagination} loading={loading} onPage={setPage}>
          {data.data.length === 0 ? (
            <p className="pt-8 text-center text-sm text-muted">Nothing has moved yet.</p>
          ) : (
            <Table label="Stock ledger" head={HEAD}>
              {data.data.map((movement) => (
                <MovementRow key={movement.id} movement={movement} />
              ))}
            </Table>
          )}
        </Results>
      )}
    </Dialog>
  );
}
