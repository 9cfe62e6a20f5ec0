import type { ReactNode } from "react";
import { CheckField } from "@/components/ui/check-field";
import { SelectField, TextField } from "@/components/ui/field";
import { fieldTypeOf } from "./field-types";
import type { SettingsProps } from "./settings-props";

const FLAGS = {
  required: "Required",
  unique: "Unique",
  multiple: "Several files",
  repeatable: "Repeatable",
  private: "Hidden from the API",
};

const LIMITS = {
  min: "At least",
  max: "At most",
  minLength: "Fewest characters",
  maxLength: "Most characters",
};
const NUMBERS = ["integer", "decimal", "float"];
const EXAMPLES: Record<string, string> = {
  date: "2026-03-14",
  time: "09:30:00",
  datetime: "2026-03-14T09:30:00Z",
};

function DefaultField({ attribute, set }: SettingsProps) {
  const { type } = attribute;
  const current = String(attribute.default ?? "");
  const choices =
    type === "boolean" ? ["true", "false"] : type === "enumeration" ? (attribute.enum ?? []) : null;
  const typed = (text: string) =>
    type === "boolean" ? text === "true" : NUMBERS.includes(type) ? Number(text) : text;
  const onChange = (text: string) => set({ default: text === "" ? undefined : typed(text) });
  if (choices) {
    const options = [{ value: "", label: "None" }, ...choices.map((value) => ({ value, label: value }))];
    return <SelectField label="Default" value={current} options={options} onChange={onChange} />;
  }
  return (
    <TextField
      label="Default"
      type={NUMBERS.includes(type) ? "number" : "text"}
      step="any"
      placeholder={EXAMPLES[type]}
      defaultValue={current}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** The rules that a field's values must keep. */
export function RuleSettings(props: SettingsProps): ReactNode {
  const { attribute, set, shape } = props;
  const { type, pluginOptions } = attribute;
  const keys = ["required", "private", ...fieldTypeOf(attribute).keys];
  const hasLimits = type !== "component" || attribute.repeatable === true;
  // A big number is kept as text, which loses no digit.
  const bound = (text: string) => (text === "" ? undefined : type === "biginteger" ? text : Number(text));
  return (
    <>
      <div className="grid grid-cols-2 gap-3 empty:hidden @xl:grid-cols-4">
        {keys.includes("default") && <DefaultField {...props} />}
        {Object.entries(LIMITS)
          .filter(([key]) => hasLimits && keys.includes(key))
          .map(([key, label]) => (
            <TextField
              key={key}
              label={label}
              type="number"
              step={type === "decimal" || type === "float" ? "any" : 1}
              min={keys.includes("unique") && !key.endsWith("Length") ? undefined : 0}
              defaultValue={String(attribute[key] ?? "")}
              onChange={({ target }) => set({ [key]: bound(target.value) })}
            />
          ))}
        {keys.includes("regex") && (
          <TextField
            label="Pattern"
            placeholder="^[A-Z]"
            spellCheck={false}
            defaultValue={String(attribute.regex ?? "")}
            onChange={({ target }) => set({ regex: target.value || undefined })}
          />
        )}
      </div>
      <div className="flex flex-wrap gap-x-6">
        {Object.entries(FLAGS)
          .filter(([key]) => keys.includes(key))
          .map(([key, label]) => (
            <CheckField
              key={key}
              label={label}
              checked={attribute[key] === true}
              onChange={({ target }) => set({ [key]: target.checked || undefined })}
            />
          ))}
        {shape.localized && type !== "relation" && type !== "uid" && (
          <CheckField
            label="Translated"
            checked={pluginOptions?.i18n?.localized === true}
            onChange={({ target }) =>
              set({ pluginOptions: { ...pluginOptions, i18n: { localized: target.checked } } })
            }
          />
        )}
      </div>
    </>
  );
}
