"use client";

import { useCallback, useState, type ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { useLoaded } from "@/components/ui/use-loaded";
import { api, reasonFor } from "../../api";
import { localZone } from "../../schedule/local-time";
import { counted } from "../../wording";
import { Card } from "../card";
import { ORDERS_PATH } from "../orders/order-query";
import { RevenueChart } from "./revenue-chart";

const SPANS = ["7", "30", "90"].map((value) => ({ value, label: `Last ${value} days` }));

/** How many orders wait for a person. */
interface OrderBacklog {
  unfulfilled: number;
  attention: number;
}

/** The browser loads the figures, since only it knows when the reader's days begin. */
export function RevenueCard({ backlog: { unfulfilled, attention } }: { backlog: OrderBacklog }): ReactNode {
  const [span, setSpan] = useState("30");
  const load = useCallback(
    () =>
      api.shopStaff.revenue({
        days: Number(span),
        timeZone: localZone(),
      }),
    [span],
  );
  const { data, error, loading } = useLoaded(load);
  return (
    <Card
      title="Revenue"
      action={<SelectField label="Span" hideLabel value={span} options={SPANS} onChange={setSpan} />}
    >
      <div aria-busy={loading} className="relative -mt-2 min-h-52">
        {data && <RevenueChart revenue={data} />}
        {!data && loading && <Skeleton label="Loading revenue" />}
        {error !== undefined && (
          <Notice tone="danger" title="Revenue could not be loaded">
            {reasonFor(error)}
          </Notice>
        )}
      </div>
      {unfulfilled + attention > 0 && (
        <p className="mt-3 flex flex-wrap gap-x-5 border-t border-line pt-3 font-medium *:hover:underline">
          {unfulfilled > 0 && (
            <Link href={`${ORDERS_PATH}?status=unfulfilled`} className="text-accent">
              {counted(unfulfilled, "order")} to fulfil
            </Link>
          )}
          {attention > 0 && (
            <Link href={`${ORDERS_PATH}?status=attention`} className="text-danger">
              {counted(attention, "order needs", "orders need")} attention
            </Link>
          )}
        </p>
      )}
    </Card>
  );
}
