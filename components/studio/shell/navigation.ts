import type { IconType } from "react-icons";
import { LuFileText, LuHouse, LuTrash2 } from "react-icons/lu";
import type { StaffSession } from "@/lib/client";
import type { Counts } from "./counts";

export interface Visit {
  session: StaffSession;
  headless: boolean;
}

export const GROUPS = ["Start", "Content", "Shop", "Manage"] as const;

/** A screen that the sidebar and the command palette lead to. */
export interface Destination {
  group: (typeof GROUPS)[number];
  href: string;
  label: string;
  icon: IconType;
  count?: keyof Counts;
  /** By default, everyone sees it. */
  isShown?(visit: Visit): boolean;
}

const hasWebsite = ({ headless }: Visit): boolean => !headless;

const DESTINATIONS: Destination[] = [
  { group: "Start", href: "/admin", label: "Home", icon: LuHouse },
  {
    group: "Start",
    href: "/admin/articles",
    label: "Articles",
    icon: LuFileText,
    count: "articles",
    isShown: hasWebsite,
  },

  { group: "Manage", href: "/admin/bin", label: "Bin", icon: LuTrash2, count: "bin", isShown: hasWebsite },
];

export function destinationsOf(visit: Visit): Destination[] {
  return DESTINATIONS.filter(({ isShown }) => isShown?.(visit) ?? true);
}
