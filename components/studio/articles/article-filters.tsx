import type { ReactNode } from "react";
import { optionsOf } from "@/components/ui/choices";
import { Field, SelectField } from "@/components/ui/field";
import { typeAt } from "../content/addresses";
import { StateFilter } from "../content/list-filters";
import { useModel } from "../content/model-context";
import { FilterBar } from "../list/filter-bar";
import type { ListNavigation } from "../list/use-list-navigation";
import { LinkPicker } from "../picker/link-picker";
import { SORTS, type ArticleParams } from "./article-query";

/** The names of the category and author that the URL gives by slug. */
export type FilterNames = Partial<Record<"category" | "author", string>>;

const TERM_FILTERS = [
  { field: "category", route: "categories" },
  { field: "author", route: "authors" },
] as const;

export function ArticleFilters(props: ListNavigation<ArticleParams> & { names: FilterNames }): ReactNode {
  const { params, show, names } = props;
  const model = useModel();
  const searching = params.q.trim() !== "";
  const sorts = optionsOf(SORTS);
  return (
    <FilterBar label="Search articles" words={params.q} onSearch={(q) => show({ q })}>
      <StateFilter value={params.state} onChange={(state) => show({ state })} />
      {TERM_FILTERS.map(({ field, route }) => {
        const type = typeAt(model, route);
        return (
          type && (
            <Field key={field} label={type.label} hideLabel>
              {(control) => (
                <LinkPicker
                  control={control}
                  type={type}
                  label={type.label}
                  placeholder={`All ${route}`}
                  chosen={params[field] && (names[field] ?? params[field])}
                  onChoose={(term) => show({ [field]: term?.slug ?? "" })}
                />
              )}
            </Field>
          )
        );
      })}
      <SelectField<ArticleParams["sort"]>
        label="Sort"
        hideLabel
        value={params.sort || (searching ? "" : "edited")}
        options={searching ? [{ value: "", label: "Best match" }, ...sorts] : sorts}
        onChange={(sort) => show({ sort })}
      />
    </FilterBar>
  );
}
