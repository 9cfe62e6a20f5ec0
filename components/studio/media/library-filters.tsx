import type { ReactNode } from "react";
import { optionsOf } from "@/components/ui/choices";
import { SelectField } from "@/components/ui/field";
import { FilterBar } from "../list/filter-bar";
import type { ListNavigation } from "../list/use-list-navigation";
import { KINDS } from "./file-facts";
import { SORTS, type LibraryParams } from "./library-query";

export function LibraryFilters({ params, show }: ListNavigation<LibraryParams>): ReactNode {
  return (
    <FilterBar label="Search files" words={params.q} onSearch={(q) => show({ q })}>
      <SelectField
        hideLabel
        label="Kind"
        value={params.kind}
        options={optionsOf({ "": { label: "All kinds" }, ...KINDS })}
        onChange={(kind) => show({ kind })}
      />
      <SelectField
        hideLabel
        label="Sort"
        value={params.sort}
        options={optionsOf(SORTS)}
        onChange={(sort) => show({ sort })}
      />
    </FilterBar>
  );
}
