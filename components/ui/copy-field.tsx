import clsx from "clsx";
import { useRef, useState, type ReactNode } from "react";
import { LuCheck, LuCopy } from "react-icons/lu";
import { Button } from "./button";
import { CONTROL, Field } from "./field";

/** Text to take elsewhere. Where a page may not use the clipboard, the button still selects it. */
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
  const [copied, setCopied] = useState<string>();

  function copy() {
    input.current?.select();
    navigator.clipboard?.writeText(value).then(
      () => setCopied(value),
      () => setCopied(undefined),
    );
  }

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
          <Button icon={copied === value ? LuCheck : LuCopy} aria-live="polite" onClick={copy}>
            {copied === value ? "Copied" : "Copy"}
          </Button>
        </div>
      )}
    </Field>
  );
}
