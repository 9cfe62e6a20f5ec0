import type { ReactNode } from "react";
import { Field, SelectField } from "@/components/ui/field";
import type { ScalarFieldModel } from "@/lib/client";
import { useFrame, useReadOnly, type FieldProps } from "./form-context";

const CHOICES = [
  { value: "", label: "Not set" },
  { value: "true", label: "Yes" },
  { value: "false", label: "No" },
];

/** A checkbox, unless the field has no default: it then has a third state, which a checkbox would hide. */
export function BooleanField(props: FieldProps<ScalarFieldModel>): ReactNode {
  const { field, value, change } = props;
  const frame = useFrame(props);
  const readOnly = useReadOnly(field);
  if (typeof field.default !== "boolean") {
    return (
      <fieldset role="none" disabled={readOnly} className="min-w-0">
        <SelectField
          {...frame}
          value={typeof value === "boolean" ? String(value) : ""}
          options={CHOICES}
          onChange={(chosen) => change(() => (chosen === "" ? null : chosen === "true"))}
        />
      </fieldset>
    );
  }
  return (
    <Field {...frame}>
      {(control) => (
        <div className="flex h-9 items-center gap-2 text-sm text-muted">
          <input
            {...control}
            type="checkbox"
            disabled={readOnly}
            checked={value === true}
            onChange={({ target: { checked } }) => change(() => checked)}
            className="size-5 cursor-pointer accent-accent"
          />
          <span aria-hidden>{value === null ? "Not set" : value ? "Yes" : "No"}</span>
        </div>
      )}
    </Field>
  );
}
