import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { CONTROL, Field, SelectField, TextArea, TextField } from "@/components/ui/field";
import type { ScalarFieldModel, ScalarType } from "@/lib/client";
import type { Block } from "@/lib/client/model/values";
import { textIn } from "../editor/draft/values";
import { capitalized } from "../wording";
import { BlocksEditor } from "../writing/blocks-editor";
import { MarkdownEditor } from "../writing/markdown-editor";
import { BooleanField } from "./boolean-field";
import { DateTimeField } from "./date-time-field";
import { useFrame, useReadOnly, type FieldProps } from "./form-context";
import { PasswordField } from "./password-field";

type Props = FieldProps<ScalarFieldModel>;

// A number is typed as text, since a number input reports whatever it cannot read as empty.
const INPUTS: Partial<Record<ScalarType, ComponentProps<"input">>> = {
  email: { inputMode: "email", autoCapitalize: "none", spellCheck: false },
  date: { type: "date", max: "9999-12-31" },
  time: { type: "time" },
};

function rangeOf({ min, max }: ScalarFieldModel): string | undefined {
  if (min !== undefined) return max === undefined ? `At least ${min}.` : `From ${min} to ${max}.`;
  return max === undefined ? undefined : `At most ${max}.`;
}

function PlainField(props: Props) {
  const { field, change } = props;
  const { type, min } = field;
  const frame = useFrame(props, rangeOf(field));
  const readOnly = useReadOnly(field);
  const value = textIn(props.value);
  const typing = {
    value,
    readOnly,
    "aria-required": field.required,
    onChange: ({ target: { value: typed } }: { target: { value: string } }) => change(() => typed),
  };

  if (type === "enumeration") {
    const options = (field.enum ?? []).map((one) => ({ value: one, label: capitalized(one) }));
    const choices = field.required && value ? options : [{ value: "", label: "Not set" }, ...options];
    return (
      <fieldset role="none" disabled={readOnly} className="min-w-0">
        <SelectField {...frame} value={value} options={choices} onChange={(chosen) => change(() => chosen)} />
      </fieldset>
    );
  }
  if (type === "json") {
    const style = clsx(CONTROL, "field-sizing-content max-h-96 min-h-20 py-2 font-mono");
    return (
      <Field {...frame}>
        {(control) => (
          <textarea {...control} {...typing} spellCheck={false} placeholder="JSON" className={style} />
        )}
      </Field>
    );
  }
  if (type === "text") return <TextArea {...frame} {...typing} />;
  // A phone's number pad has no minus sign.
  const pad = Number(min) >= 0 ? (type.endsWith("integer") ? "numeric" : "decimal") : undefined;
  return <TextField {...frame} {...typing} autoComplete="off" inputMode={pad} {...INPUTS[type]} />;
}

function RichField(props: Props) {
  const { field, value, change } = props;
  const shared = { label: field.label, readOnly: useReadOnly(field) };
  return (
    <Field {...useFrame(props)}>
      {(control) =>
        field.type === "blocks" ? (
          <BlocksEditor
            {...control}
            {...shared}
            value={Array.isArray(value) ? (value as Block[]) : null}
            onChange={(blocks) => change(() => blocks)}
          />
        ) : (
          <MarkdownEditor
            {...control}
            {...shared}
            value={textIn(value)}
            onChange={(text) => change(() => text)}
          />
        )
      }
    </Field>
  );
}

const VIEWS: Partial<Record<ScalarType, (props: Props) => ReactNode>> = {
  richtext: RichField,
  blocks: RichField,
  boolean: BooleanField,
  datetime: DateTimeField,
  password: PasswordField,
};

export function ScalarField(props: Props): ReactNode {
  const View = VIEWS[props.field.type] ?? PlainField;
  return <View {...props} />;
}
