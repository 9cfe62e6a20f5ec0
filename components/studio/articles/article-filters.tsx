import type { ReactNode } from "react";
import { Field, SelectField } from "@/components/ui/field";
import { STATES } from "../badges";
import { SearchBox } from "../list/search-box";
import type { ListNavigation } from "../list/use-list-navigation";
import { TermPicker } from "../terms/term-picker";
import { keysOf, SORTS, type ArticleParams } from "./article-query";

/** The names of the category and author that the URL gives by slug. */
export type FilterNames = Partial<Record<"category" | "author", string>>;

const TERM_FILTERS = [
  { field: "category", plural: "categories", label: "Category" },
  { field: "author", plural: "authors", label: "Author" },
] as const;

const STATE_OPTIONS = [
  { value: "" as const, label: "All states" },
  ...keysOf(STATES).map((value) => ({ value, label: STATES[value].label })),
];

export function ArticleFilters(props: ListNavigation<ArticleParams> & { names: FilterNames }): ReactNode {
  const { params, show, names } = props;
  const searching = params.q.trim() !== "";
  const sorts = keysOf(SORTS).map((value) => ({ value, label: SORTS[value].label }));
  return (
    <div className="grid grid-cols-2 gap-2 @xl:grid-cols-4 @4xl:grid-cols-[1fr_8rem_10rem_10rem_10rem]">
      <SearchBox
        label="Search articles"
        value={params.q}
        onSearch={(q) => show({ q })}
        className="col-span-full @4xl:col-span-1"
      />
      <SelectField
        label="State"
        hideLabel
        value={params.state}
        options={STATE_OPTIONS}
        onChange={(state) => show({ state })}
      />
      {TERM_FILTERS.map(({ field, plural, label }) => (
        <Field key={field} label={label} hideLabel>
          {(control) => (
            <TermPicker
              control={control}
              plural={plural}
              placeholder={`All ${plural}`}
              chosen={params[field] && (names[field] ?? params[field])}
              onChoose={(term) => show({ [field]: term?.slug ?? "" })}
            />
          )}
        </Field>
      ))}
      <SelectField<ArticleParams["sort"]>
        label="Sort"
        hideLabel
        value={params.sort || (searching ? "" : "edited")}
        options={searching ? [{ value: "", label: "Best match" }, ...sorts] : sorts}
        onChange={(sort) => show({ sort })}
      />
    </div>
  );
}
