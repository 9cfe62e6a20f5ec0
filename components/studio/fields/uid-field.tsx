import slugify from "@sindresorhus/slugify";
import type { ReactNode } from "react";
import { LuRefreshCw } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { CONTROL, Field } from "@/components/ui/field";
import type { ScalarFieldModel } from "@/lib/client";
import { textIn } from "../editor/draft/values";
import { useFrame, useReadOnly, type FieldProps } from "./form-context";

export function uidFrom(text: string): string {
  return slugify(text, { decamelize: false });
}

/** `source` is the text of its `targetField`. */
export function UidField(props: FieldProps<ScalarFieldModel> & { source: string }): ReactNode {
  const { field, source, change } = props;
  const value = textIn(props.value);
  const readOnly = useReadOnly(field);
  const suggestion = uidFrom(source);
  return (
    <Field {...useFrame(props)}>
      {(control) => (
        <div className="flex gap-1">
          <input
            {...control}
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            readOnly={readOnly}
            aria-required={field.required}
            placeholder={field.generated ? suggestion : undefined}
            value={value}
            onChange={({ target: { value: typed } }) => change(() => typed)}
            className={CONTROL}
          />
          {field.targetField && !readOnly && (
            <IconButton
              label={`Make it from the ${field.targetField}`}
              icon={LuRefreshCw}
              disabled={!suggestion || suggestion === value}
              onClick={() => change(() => suggestion)}
            />
          )}
        </div>
      )}
    </Field>
  );
}
