"use client";

import type { ReactNode } from "react";
import { LuReceipt, LuSearchX } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { Order, Page } from "@/lib/client";
import { Results } from "../../list/results";
import { useListNavigation } from "../../list/use-list-navigation";
import { OrderFilters } from "./order-filters";
import type { OrderParams } from "./order-query";
import { OrderTable } from "./order-table";

const UNFILTERED = { q: "", status: "", from: "", to: "" } as const;

export function OrderList({ params, page }: { params: OrderParams; page: Page<Order> }): ReactNode {
  const navigation = useListNavigation(params);
  const { pagination } = page.meta;
  if (pagination.total === 0 && !(params.q || params.status || params.from || params.to)) {
    return (
      <EmptyState icon={LuReceipt} title="No orders yet">
        An order appears here as soon as someone begins a checkout.
      </EmptyState>
    );
  }
  return (
    <>
      <OrderFilters {...navigation} />
      <Results
        pagination={pagination}
        loading={navigation.loading}
        onPage={(to) => navigation.show({ page: to })}
      >
        {pagination.total > 0 ? (
          <OrderTable orders={page.data} />
        ) : (
          <EmptyState
            icon={LuSearchX}
            title="No orders match"
            action={<Button onClick={() => navigation.show(UNFILTERED)}>Clear search and filters</Button>}
          >
            Search by an order’s reference, its customer or what was bought.
          </EmptyState>
        )}
      </Results>
    </>
  );
}
