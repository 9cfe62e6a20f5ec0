import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

interface TableProps {
  label: string;
  /** The header's cells. Their widths set the columns'; the one without a width takes the rest. */
  head: ReactNode;
  children: ReactNode;
}

export function Table({ label, head, children }: TableProps): ReactNode {
  return (
    <table aria-label={label} className="w-full table-fixed text-left text-sm">
      <thead>
        <tr className="h-9 border-b border-line text-xs text-muted *:px-2 *:font-medium">{head}</tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function Row({ selected, children }: { selected?: boolean; children: ReactNode }): ReactNode {
  return (
    <tr
      className={clsx(
        "border-b border-line *:px-2 *:py-2",
        selected ? "bg-accent-soft" : "hover:bg-sunken/60",
      )}
    >
      {children}
    </tr>
  );
}

interface CheckboxProps extends ComponentProps<"input"> {
  label: string;
  /** Some, but not all, of what this box stands for is selected. */
  mixed?: boolean;
}

/** The label around the box makes it a target large enough for a finger. */
export function Checkbox({ label, mixed = false, ...input }: CheckboxProps): ReactNode {
  return (
    <label className="-mx-2 grid size-9 cursor-pointer place-items-center">
      <input
        type="checkbox"
        aria-label={label}
        ref={(box) => {
          if (box) box.indeterminate = mixed;
        }}
        className="size-4 cursor-pointer accent-accent"
        {...input}
      />
    </label>
  );
}
