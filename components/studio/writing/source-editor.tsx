import clsx from "clsx";
import { useImperativeHandle, useRef, type ReactNode } from "react";
import type { EditorProps } from "./editor-props";
import { newlineOf, withNewline } from "./markdown/newlines";

/** The Markdown itself. */
export function SourceEditor(props: EditorProps<string>): ReactNode {
  const { value, onChange, label, variant, ref, ...control } = props;
  const textarea = useRef<HTMLTextAreaElement>(null);
  useImperativeHandle(ref, () => ({ focus: () => textarea.current?.focus() }), []);
  return (
    <textarea
      {...control}
      ref={textarea}
      aria-label={label}
      // A textarea knows only one kind of line ending.
      value={withNewline(value, "\n")}
      onChange={(event) => onChange(withNewline(event.target.value, newlineOf(value)))}
      className={clsx(
        "block field-sizing-content w-full resize-none font-mono text-base/7 outline-none [font-variant-ligatures:none] placeholder:text-muted sm:text-sm/7",
        variant === "page" ? "min-h-[55dvh] pb-16" : "min-h-32 px-3 py-2.5",
      )}
    />
  );
}
