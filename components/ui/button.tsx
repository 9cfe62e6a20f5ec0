import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import type { IconType } from "react-icons";
import { LuLoaderCircle } from "react-icons/lu";

const VARIANTS = {
  primary:
    "bg-ink text-canvas shadow-xs hover:bg-ink/85 data-off:bg-ink/8 data-off:text-muted data-off:opacity-100 data-off:shadow-none",
  secondary: "border border-line-strong bg-surface text-ink shadow-xs hover:bg-sunken",
  quiet: "text-muted hover:bg-ink/6 hover:text-ink",
  danger: "bg-danger text-on-accent shadow-xs hover:bg-danger/90",
};

type Variant = keyof typeof VARIANTS;

const BASE =
  "inline-flex h-9 shrink-0 items-center justify-center gap-1.5 rounded-lg text-sm font-medium whitespace-nowrap aria-disabled:cursor-default aria-disabled:opacity-55";

/** For a link that should look like a button. */
export function buttonClass(variant: Variant = "secondary"): string {
  return clsx(BASE, "px-3", VARIANTS[variant]);
}

interface ButtonProps extends ComponentProps<"button"> {
  variant?: Variant;
  icon?: IconType;
  busy?: boolean;
}

/** A busy or disabled button ignores clicks but stays focusable, so the keyboard keeps its place. */
export function Button(props: ButtonProps): ReactNode {
  const { variant = "secondary", icon, busy, disabled, className, onClick, children, ...rest } = props;
  const Icon = busy ? LuLoaderCircle : icon;
  const inactive = busy || disabled;
  return (
    <button
      type="button"
      aria-disabled={inactive || undefined}
      data-off={(disabled && !busy) || undefined}
      onClick={inactive ? (event) => event.preventDefault() : onClick}
      className={clsx(BASE, VARIANTS[variant], children ? "px-3" : "w-9", className)}
      {...rest}
    >
      {Icon && <Icon aria-hidden className={clsx("size-4 shrink-0", busy && "motion-safe:animate-spin")} />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...props }: ButtonProps & { label: string; icon: IconType }): ReactNode {
  return <Button variant="quiet" aria-label={label} title={label} {...props} />;
}
