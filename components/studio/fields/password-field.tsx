import { useState, type ReactNode } from "react";
import { LuX } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { CONTROL, Field } from "@/components/ui/field";
import type { ScalarFieldModel } from "@/lib/client";
import { textIn } from "../editor/draft/values";
import { useFrame, useReadOnly, type FieldProps } from "./form-context";

/** Only a hash is stored, so it starts empty. It is handed over when finished: autosave would store half of one. */
export function PasswordField(props: FieldProps<ScalarFieldModel>): ReactNode {
  const { field, value, change } = props;
  const [typed, setTyped] = useState<string>();
  const [removing, setRemoving] = useState(false);
  const readOnly = useReadOnly(field);

  function finish() {
    if (typed !== undefined) change(() => typed);
    setTyped(undefined);
  }

  return (
    <Field {...useFrame(props)}>
      {(control) => (
        <div className="flex gap-1">
          <input
            {...control}
            type="password"
            autoComplete="new-password"
            readOnly={readOnly}
            placeholder={value === null ? "Removed" : "Type to set a new one"}
            value={typed ?? textIn(value)}
            onChange={(event) => setTyped(event.target.value)}
            onBlur={finish}
            onKeyDown={({ key, ctrlKey, metaKey }) => {
              if (key === "Enter" || (key === "s" && (ctrlKey || metaKey))) finish();
            }}
            className={CONTROL}
          />
          {!readOnly && !field.required && (
            <IconButton label={`Remove ${field.label}`} icon={LuX} onClick={() => setRemoving(true)} />
          )}
          {removing && (
            <ConfirmDialog
              title="Remove this password?"
              confirmLabel="Remove"
              onConfirm={() => change(() => null)}
              onClose={() => setRemoving(false)}
            >
              History holds no passwords, so it cannot bring this one back.
            </ConfirmDialog>
          )}
        </div>
      )}
    </Field>
  );
}
