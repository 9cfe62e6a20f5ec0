import type { ReactNode } from "react";
import { optionsOf } from "@/components/ui/choices";
import { SelectField } from "@/components/ui/field";
import type { TypeModel } from "@/lib/client";
import { STATES } from "../badges";
import { FilterBar } from "../list/filter-bar";
import type { ListNavigation } from "../list/use-list-navigation";
import { inSentence } from "../wording";
import { RECENTLY_EDITED, sortsOf, type ContentParams } from "./list-query";
import { useModel } from "./model-context";

type State = ContentParams["state"];

const STATE_OPTIONS = optionsOf({ "": { label: "All states" }, ...STATES });

export function StateFilter(props: { value: State; onChange: (state: State) => void }): ReactNode {
  return <SelectField label="State" hideLabel options={STATE_OPTIONS} {...props} />;
}

export function ListFilters({
  type,
  params,
  show,
}: ListNavigation<ContentParams> & { type: TypeModel }): ReactNode {
  const { locales } = useModel();
  const searching = params.q.trim() !== "";
  const sorts = sortsOf(type);
  return (
    <FilterBar
      label={`Search ${inSentence(type.pluralLabel)}`}
      words={params.q}
      onSearch={(q) => show({ q })}
    >
      {type.localized && locales.length > 1 && (
        <SelectField
          label="Locale"
          hideLabel
          value={params.locale || (locales[0]?.code ?? "")}
          options={locales.map(({ code, name }) => ({ value: code, label: name }))}
          onChange={(locale) => show({ locale })}
        />
      )}
      {type.drafts && type.rights.readDrafts && (
        <StateFilter value={params.state} onChange={(state) => show({ state })} />
      )}
      <SelectField
        label="Sort"
        hideLabel
        value={params.sort || (searching ? "" : RECENTLY_EDITED)}
        options={searching ? [{ value: "", label: "Best match" }, ...sorts] : sorts}
        onChange={(sort) => show({ sort })}
      />
    </FilterBar>
  );
}
