import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

/** The website's button. A busy one ignores clicks but stays focusable, so the keyboard keeps its place. */
export function ActionButton(props: ComponentProps<"button"> & { busy?: boolean }): ReactNode {
  const { busy, onClick, className, ...button } = props;
  return (
    <button
      type="button"
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      className={clsx(
        "pill-button justify-center disabled:bg-sunken disabled:text-muted aria-disabled:cursor-progress aria-disabled:bg-muted",
        className,
      )}
      {...button}
    />
  );
}
