import clsx from "clsx";
import type { ReactNode } from "react";
import type { Site } from "./site";

/** A wide logo is taken to spell the name, and stands alone. A compact one goes before it. */
export function SiteName({ site: { name, logo } }: { site: Pick<Site, "name" | "logo"> }): ReactNode {
  if (!logo) return name;
  const isWordmark = (logo.width ?? 0) >= 2 * (logo.height ?? Infinity);
  return (
    <span className="flex items-center gap-3">
      <img
        src={logo.formats?.small?.url ?? logo.url}
        alt={isWordmark ? name : ""}
        width={logo.width ?? undefined}
        height={logo.height ?? undefined}
        // Most logos are drawn for white paper, so the dark theme gives them some.
        className={clsx(
          "box-content w-auto rounded-md bg-[light-dark(transparent,#fbfaf7)] object-contain",
          isWordmark ? "-mx-1.5 -my-1 h-9 max-w-full min-w-0 px-1.5 py-1" : "-my-1 h-10 shrink-0",
        )}
      />
      {!isWordmark && <span className="min-w-0">{name}</span>}
    </span>
  );
}
