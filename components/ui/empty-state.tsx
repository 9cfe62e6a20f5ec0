import clsx from "clsx";
import type { ReactNode } from "react";
import type { IconType } from "react-icons";

interface EmptyStateProps {
  icon: IconType;
  title: string;
  /** `h1` when this is all that the page shows. */
  heading?: "h1" | "h2" | "h3";
  children: ReactNode;
  action?: ReactNode;
}

export function EmptyState(props: EmptyStateProps): ReactNode {
  const { icon: Icon, heading: Heading = "h2", title, children, action } = props;
  return (
    <div
      className={clsx(
        "mx-auto flex max-w-md flex-col items-center px-6 text-center",
        Heading === "h3" ? "py-12" : "py-20",
      )}
    >
      <span className="grid size-12 place-items-center rounded-2xl bg-sunken text-muted">
        <Icon aria-hidden className="size-5" />
      </span>
      <Heading className="mt-4 text-base font-semibold">{title}</Heading>
      <p className="mt-1 text-sm/6 text-balance wrap-anywhere text-muted">{children}</p>
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
