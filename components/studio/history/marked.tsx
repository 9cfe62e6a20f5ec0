import clsx from "clsx";
import type { ReactNode } from "react";

const MARK = "rounded-xs py-px before:sr-only";

/**
 * Colour is not the only sign: what was removed is struck through, and a screen reader hears both named.
 * In the oldest version everything is new, so under `data-oldest` nothing is singled out.
 */
export function Marked({ change, children }: { change: string; children: ReactNode }): ReactNode {
  if (change === "removed")
    return (
      <del className={clsx(MARK, "bg-danger-soft text-danger before:content-['Removed:']")}>{children}</del>
    );
  if (change !== "added") return children;
  return (
    <ins
      className={clsx(
        MARK,
        "bg-success-soft text-success decoration-success/40 underline-offset-2 before:content-['Added:'] [del+&]:ml-1",
        "[[data-oldest]_&]:bg-transparent [[data-oldest]_&]:text-ink [[data-oldest]_&]:no-underline",
      )}
    >
      {children}
    </ins>
  );
}
