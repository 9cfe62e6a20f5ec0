import clsx from "clsx";
import { useRef, type ReactNode } from "react";
import { CopyButton } from "./copy-button";
import { CONTROL, Field } from "./field";

/** Text to take elsewhere. */
export function CopyField({
  label,
  value,
  hint,
}: {
  label: string;
  value: string;
  hint?: string;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <div className="flex gap-2">
          <input
            {...control}
            ref={input}
            readOnly
            value={value}
            className={clsx(CONTROL, "min-w-0 truncate font-mono")}
          />
          <CopyButton value={value} select={() => input.current?.select()} />
        </div>
      )}
    </Field>
  );
}
