import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import type { TypeModel } from "@/lib/client";
import { STATES } from "../badges";
import { SearchBox } from "../list/search-box";
import type { ListNavigation } from "../list/use-list-navigation";
import { inSentence } from "../wording";
import { keysOf, RECENTLY_EDITED, sortsOf, type ContentParams } from "./list-query";
import { useModel } from "./model-context";

type State = ContentParams["state"];

const STATE_OPTIONS = [
  { value: "" as const, label: "All states" },
  ...keysOf(STATES).map((value) => ({ value, label: STATES[value].label })),
];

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
    <div className="flex flex-wrap gap-2 *:not-first:grow *:not-first:basis-36 @2xl:*:not-first:max-w-44">
      <SearchBox
        label={`Search ${inSentence(type.pluralLabel)}`}
        value={params.q}
        onSearch={(q) => show({ q })}
        className="grow-20 basis-full @2xl:basis-40"
      />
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
    </div>
  );
}
