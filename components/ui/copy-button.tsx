import { useState, type ReactNode } from "react";
import { LuCheck, LuCopy } from "react-icons/lu";
import { Button } from "./button";

/** `select` marks the text on the page, which is all that can be done where it may not use the clipboard. */
export function CopyButton({ value, select }: { value: string; select: () => void }): ReactNode {
  const [copied, setCopied] = useState<string>();

  function copy() {
    select();
    navigator.clipboard?.writeText(value).then(
      () => setCopied(value),
      () => setCopied(undefined),
    );
  }

  return (
    <Button icon={copied === value ? LuCheck : LuCopy} aria-live="polite" onClick={copy}>
      {copied === value ? "Copied" : "Copy"}
    </Button>
  );
}
