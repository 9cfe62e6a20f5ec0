"use client";

import type { ReactNode } from "react";
import { LuBanknote, LuReceipt, LuSearchX } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { optionsOf } from "@/components/ui/choices";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField } from "@/components/ui/field";
import type { Page } from "@/lib/client";
import { DayRange } from "../../list/day-range";
import { FilterBar } from "../../list/filter-bar";
import { Results } from "../../list/results";
import { useListNavigation } from "../../list/use-list-navigation";
import type { RecordParams, StatusFilters } from "./record-query";

const UNFILTERED = { q: "", status: "", from: "", to: "" };

const LOOKS = {
  orders: {
    icon: LuReceipt,
    whenEmpty: "An order appears here as soon as someone begins a checkout.",
    whenNoneMatch: "Search by an order’s reference, its customer or what was bought.",
  },
  payments: {
    icon: LuBanknote,
    whenEmpty: "Each is recorded here as Stripe reports it.",
    whenNoneMatch: "Search by the customer’s email address, or by Stripe’s id for the payment.",
  },
};

interface RecordListProps {
  of: keyof typeof LOOKS;
  statuses: StatusFilters;
  params: RecordParams;
  pagination: Page<unknown>["meta"]["pagination"];
  /** The table of this page. */
  children: ReactNode;
}

/** Orders or payments, searched, and filtered by status and day. */
export function RecordList({
  of,
  statuses,
  params: shown,
  pagination,
  children,
}: RecordListProps): ReactNode {
  const { params, loading, show } = useListNavigation(shown);
  const { icon, whenEmpty, whenNoneMatch } = LOOKS[of];
  if (pagination.total === 0 && !(shown.q || shown.status || shown.from || shown.to)) {
    return (
      <EmptyState icon={icon} title={`No ${of} yet`}>
        {whenEmpty}
      </EmptyState>
    );
  }
  return (
    <>
      <FilterBar label={`Search ${of}`} words={params.q} onSearch={(q) => show({ q })}>
        <SelectField
          label="Status"
          hideLabel
          value={params.status}
          options={optionsOf<string>({ "": { label: `All ${of}` }, ...statuses })}
          onChange={(status) => show({ status })}
        />
        <DayRange days={params} onChange={show} />
      </FilterBar>
      <Results pagination={pagination} loading={loading} onPage={(page) => show({ page })}>
        {pagination.total > 0 ? (
          children
        ) : (
          <EmptyState
            icon={LuSearchX}
            title={`No ${of} match`}
            action={<Button onClick={() => show(UNFILTERED)}>Clear search and filters</Button>}
          >
            {whenNoneMatch}
          </EmptyState>
        )}
      </Results>
    </>
  );
}
