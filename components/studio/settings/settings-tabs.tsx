"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { useStudio } from "../shell/studio-context";
import { settingsPagesFor } from "./navigation";

function revealIfCurrent(tab: HTMLAnchorElement | null) {
  if (tab?.ariaCurrent) tab.scrollIntoView({ block: "nearest", inline: "center" });
}

export function SettingsTabs(): ReactNode {
  const pathname = usePathname();
  return (
    <nav aria-label="Settings" className="-mx-4 overflow-x-auto px-4 md:mx-0 md:px-0">
      <ul className="flex min-w-max gap-4 border-b border-line">
        {settingsPagesFor(useStudio().session).map(({ href, label }) => (
          <li key={href}>
            <Link
              ref={revealIfCurrent}
              href={href}
              aria-current={pathname.startsWith(href) ? "page" : undefined}
              className="-mb-px flex h-10 items-center border-b-2 border-transparent text-sm font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-ink aria-[current]:text-ink"
            >
              {label}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
