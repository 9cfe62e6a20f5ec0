import type { ReactNode } from "react";
import { optionsOf } from "@/components/ui/choices";
import { SelectField } from "@/components/ui/field";
import { DayRange } from "../../list/day-range";
import { FilterBar } from "../../list/filter-bar";
import type { ListNavigation } from "../../list/use-list-navigation";
import { STATUS_FILTERS, type OrderParams } from "./order-query";

const STATUS_OPTIONS = optionsOf({ "": { label: "All orders" }, ...STATUS_FILTERS });

export function OrderFilters({ params, show }: ListNavigation<OrderParams>): ReactNode {
  return (
    <FilterBar label="Search orders" words={params.q} onSearch={(q) => show({ q })}>
      <SelectField
        label="Status"
        hideLabel
        value={params.status}
        options={STATUS_OPTIONS}
        onChange={(status) => show({ status })}
      />
      <DayRange days={params} onChange={show} />
    </FilterBar>
  );
}
