import type { ReactNode } from "react";

/** Colour is not the only sign: what was removed is struck through, and a screen reader hears both named. */
export function Marked({ change, children }: { change: string; children: ReactNode }): ReactNode {
  const style = "rounded-xs box-decoration-clone px-0.5 py-px before:sr-only";
  if (change === "added")
    return (
      <ins
        className={`${style} bg-success-soft text-success underline decoration-success/40 underline-offset-2 before:content-['Added:']`}
      >
        {children}
      </ins>
    );
  if (change === "removed")
    return (
      <del className={`${style} bg-danger-soft text-danger before:content-['Removed:']`}>{children}</del>
    );
  return children;
}
