import type { ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import { SearchBox } from "../../list/search-box";
import type { ListNavigation } from "../../list/use-list-navigation";
import { dayEdge, STATUS_FILTERS, type OrderParams, type StatusFilter } from "./order-query";

const STATUS_OPTIONS = [
  { value: "" as const, label: "All orders" },
  ...Object.entries(STATUS_FILTERS).map(([value, { label }]) => ({ value: value as StatusFilter, label })),
];

const EDGES = [
  { edge: "from", label: "From" },
  { edge: "to", label: "To" },
] as const;

export function OrderFilters({ params, show }: ListNavigation<OrderParams>): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-2 @xl:grid-cols-3 @4xl:grid-cols-[1fr_10rem_auto_auto]">
      <SearchBox
        label="Search orders"
        value={params.q}
        onSearch={(q) => show({ q })}
        className="col-span-full @4xl:col-span-1"
      />
      <SelectField
        label="Status"
        hideLabel
        value={params.status}
        options={STATUS_OPTIONS}
        onChange={(status) => show({ status })}
        className="@max-xl:col-span-full"
      />
      {EDGES.map(({ edge, label }) => (
        <TextField
          key={edge}
          label={label}
          type="date"
          max="9999-12-31"
          value={params[edge].slice(0, 10)}
          onChange={({ target }) => show({ [edge]: dayEdge(target.value, edge) })}
          className="items-center gap-2 @xl:flex @xl:pl-2 @xl:*:mb-0"
        />
      ))}
    </div>
  );
}
