import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import { SearchBox } from "../list/search-box";
import type { ListNavigation } from "../list/use-list-navigation";
import { KINDS } from "./file-facts";
import { SORTS, type LibraryParams } from "./library-query";

function optionsOf<Value extends string>(choices: Record<Value, { label: string }>) {
  return (Object.keys(choices) as Value[]).map((value) => ({ value, label: choices[value].label }));
}

export function LibraryFilters({ params, show }: ListNavigation<LibraryParams>): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-2 @xl:grid-cols-[1fr_10rem_10rem]">
      <SearchBox
        label="Search files"
        value={params.q}
        onSearch={(q) => show({ q })}
        className="@max-xl:col-span-2"
      />
      <SelectField
        hideLabel
        label="Kind"
        value={params.kind}
        options={optionsOf({ "": { label: "All kinds" }, ...KINDS })}
        onChange={(kind) => show({ kind })}
      />
      <SelectField
        hideLabel
        label="Order"
        value={params.sort}
        options={optionsOf(SORTS)}
        onChange={(sort) => show({ sort })}
      />
    </div>
  );
}
