import { useId, type ComponentProps, type ReactNode } from "react";

interface CheckFieldProps extends ComponentProps<"input"> {
  label: string;
  hint?: string | undefined;
}

/** A checkbox, or with `type="radio"` a radio button, with its label beside it. */
export function CheckField({ label, hint, ...input }: CheckFieldProps): ReactNode {
  const id = useId();
  return (
    <div className="min-w-0 text-sm">
      <label className="flex min-h-7 w-fit cursor-pointer items-center gap-2.5 wrap-anywhere has-disabled:cursor-default">
        <input
          type="checkbox"
          aria-describedby={hint && id}
          className="size-4 shrink-0 accent-accent"
          {...input}
        />
        {label}
      </label>
      {hint && (
        <p id={id} className="pl-6.5 text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}
