import type { ReactNode } from "react";
import { CheckField } from "@/components/ui/check-field";
import { optionsOf } from "@/components/ui/choices";
import { SelectField, TextArea } from "@/components/ui/field";
import { KINDS } from "../media/file-facts";
import { toggled, UNCHOSEN, type SettingsProps } from "./settings-props";

const NO_COMPONENTS = "There is none yet. Create a component first.";

function CheckList(props: {
  legend: string;
  options: { value: string; label: string }[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
  empty?: string;
}) {
  const { legend, options, chosen, onChange, empty } = props;
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 text-[0.8125rem] font-medium">{legend}</legend>
      <div className="flex flex-wrap gap-x-6 text-sm">
        {options.map(({ value, label }) => (
          <CheckField
            key={value}
            label={label}
            checked={chosen.includes(value)}
            onChange={() => onChange(toggled(chosen, value))}
          />
        ))}
        {options.length === 0 && <p className="text-muted">{empty}</p>}
      </div>
    </fieldset>
  );
}

/** What a field holds, for the types that have a choice: its values, its components, its kinds of file. */
export function ContentSettings({ attribute, set, shape, shapes }: SettingsProps): ReactNode {
  const components = shapes
    .filter(({ kind, uid }) => kind === "component" && uid !== shape.uid)
    .map(({ uid, displayName }) => ({ value: uid, label: `${displayName} (${uid})` }));

  switch (attribute.type) {
    case "enumeration":
      return (
        <TextArea
          label="Values"
          hint="One on each line."
          required
          defaultValue={attribute.enum?.join("\n")}
          onChange={({ target }) =>
            set({ enum: [...new Set(target.value.split("\n").map((line) => line.trim()))].filter(Boolean) })
          }
        />
      );
    case "uid": {
      const texts = shape.fields.filter((field) => ["string", "text"].includes(field.attribute.type));
      return (
        <SelectField
          label="Made from"
          hint="An empty slug is made from this field."
          value={String(attribute.targetField ?? "")}
          options={[
            { value: "", label: "Nothing" },
            ...texts.map(({ name }) => ({ value: name, label: name })),
          ]}
          onChange={(name) => set({ targetField: name || undefined, generated: name ? true : undefined })}
        />
      );
    }
    case "media":
      return (
        <CheckList
          legend="Kinds of file"
          options={optionsOf(KINDS)}
          chosen={attribute.allowedTypes ?? Object.keys(KINDS)}
          onChange={(kinds) => set({ allowedTypes: kinds.length > 0 ? kinds : undefined })}
        />
      );
    case "component":
      return (
        <SelectField
          label="Component"
          hint={components.length === 0 && NO_COMPONENTS}
          value={attribute.component ?? ""}
          options={[UNCHOSEN, ...components]}
          onChange={(uid) => set({ component: uid || undefined })}
        />
      );
    case "dynamiczone":
      return (
        <CheckList
          legend="Components"
          options={components}
          empty={NO_COMPONENTS}
          chosen={attribute.components ?? []}
          onChange={(uids) => set({ components: uids })}
        />
      );
    default:
      return null;
  }
}
