import clsx from "clsx";
import type { ReactNode } from "react";
import { isColor } from "@/components/site/brand-colors";
import { Button } from "@/components/ui/button";
import { CONTROL, Field } from "@/components/ui/field";

const USUAL = "#1f4fbf";

interface ColorFieldProps {
  value: string | null;
  onChange: (color: string | null) => void;
}

export function ColorField({ value, onChange }: ColorFieldProps): ReactNode {
  return (
    <Field
      label="Colour"
      hint="For links and labels. It is darkened or lightened as far as each theme needs to keep it readable."
    >
      {(control) => (
        <div className="flex gap-2">
          <input
            type="color"
            aria-label="Pick a colour"
            value={isColor(value) ? value : USUAL}
            onChange={({ target }) => onChange(target.value)}
            className="h-9 w-11 shrink-0 cursor-pointer rounded-lg border border-line-strong bg-surface px-1 py-0.5"
          />
          <input
            {...control}
            name="color"
            value={value ?? ""}
            placeholder={USUAL}
            pattern="#[0-9a-fA-F]{6}"
            title={`A # and six digits, such as ${USUAL}`}
            spellCheck={false}
            onChange={({ target }) => onChange(target.value.trim() || null)}
            className={clsx(CONTROL, "max-w-28 font-mono")}
          />
          {value && (
            <Button variant="quiet" onClick={() => onChange(null)}>
              Use the default
            </Button>
          )}
        </div>
      )}
    </Field>
  );
}
