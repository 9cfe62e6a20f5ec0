import { memo, useMemo, type ReactNode } from "react";
import type { FieldModel } from "@/lib/client";
import { cellClass, FieldGrid, FieldView, isShown, sourceOf } from "../fields/field-view";
import { FormContext } from "../fields/form-context";
import { uidFrom } from "../fields/uid-field";
import type { Draft } from "./draft/draft";
import { textIn, type Value } from "./draft/values";
import type { Editor } from "./use-editor";

interface DocumentFieldProps {
  draft: Draft;
  field: FieldModel;
  value: Value | undefined;
  source: string;
}

/** In a document that is not saved yet, fills the empty uids that are made from this field. */
function suggestUids(draft: Draft, source: string) {
  if (draft.getState().entry) return;
  for (const field of draft.type.fields) {
    const isWanted = field.kind === "scalar" && field.targetField === source && !field.generated;
    if (isWanted && !draft.values[field.name])
      draft.edit({ [field.name]: uidFrom(textIn(draft.values[source])) });
  }
}

// A keystroke draws only the field that it falls in.
const DocumentField = memo(function DocumentField({ draft, field, value, source }: DocumentFieldProps) {
  const { name } = field;
  return (
    <div
      className={cellClass(field)}
      onFocus={() => draft.focus(name)}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (currentTarget.contains(relatedTarget)) return;
        draft.focus(undefined);
        suggestUids(draft, name);
      }}
    >
      <FieldView
        field={field}
        path={name}
        value={value}
        source={source}
        change={(update) => draft.edit({ [name]: update(draft.values[name]) })}
      />
    </div>
  );
});

function CountedLinks({ field, count }: { field: FieldModel; count: number }) {
  return (
    <div className="col-span-full">
      <p className="mb-1.5 text-[0.8125rem] font-medium">{field.label}</p>
      <p className="rounded-lg bg-sunken px-2.5 py-2 text-sm text-muted">
        {count.toLocaleString("en")} links are too many to edit here. They stay as they are.
      </p>
    </div>
  );
}

/** A document's fields in the order of its layout, but for those that the screen shows elsewhere. */
export function DocumentFields({ editor, except = [] }: { editor: Editor; except?: string[] }): ReactNode {
  const { draft, type, entry, values, refusals, locale, can } = editor;
  const form = useMemo(() => ({ refusals, locale, readOnly: !can.update }), [refusals, locale, can.update]);
  const fields = type.fields.filter(
    (field) => isShown(field, values) && !except.includes(field.name) && (can.update || !field.private),
  );
  return (
    <FormContext value={form}>
      <FieldGrid>
        {fields.map((field) => {
          const { name } = field;
          const { count } = Object(field.kind === "relation" && field.many && entry?.[name]) as {
            count?: number;
          };
          if (count !== undefined) return <CountedLinks key={name} field={field} count={count} />;
          return (
            <DocumentField
              key={name}
              draft={draft}
              field={field}
              value={values[name]}
              source={sourceOf(field, values)}
            />
          );
        })}
      </FieldGrid>
    </FormContext>
  );
}
