import type { IconType } from "react-icons";
import {
  LuActivity,
  LuBanknote,
  LuCalendarDays,
  LuBlocks,
  LuCreditCard,
  LuFileText,
  LuHouse,
  LuImages,
  LuListChecks,
  LuReceipt,
  LuSettings,
  LuShoppingBag,
  LuTrash2,
} from "react-icons/lu";
import type { StaffSession, StudioModel } from "@/lib/client";
import { editableTypes, hasOwnScreens, typePath } from "../content/addresses";
import { looksOf } from "../content/type-looks";
import type { Counts } from "./counts";

export interface Visit {
  session: StaffSession;
  model: StudioModel;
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
const hasDrafts = ({ model }: Visit): boolean =>
  model.types.some(({ drafts, rights }) => drafts && rights.readDrafts);
const sees = (route: string) => (visit: Visit) =>
  hasWebsite(visit) && Boolean(visit.session.rights[route]?.find);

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
  { group: "Start", href: "/admin/bin", label: "Bin", icon: LuTrash2, count: "bin" },
  { group: "Start", href: "/admin/review", label: "Review", icon: LuListChecks, isShown: hasDrafts },
  { group: "Start", href: "/admin/calendar", label: "Calendar", icon: LuCalendarDays, isShown: hasDrafts },
  {
    group: "Start",
    href: "/admin/media",
    label: "Media",
    icon: LuImages,
    isShown: ({ session }) => Boolean(session.rights.files?.find),
  },

  {
    group: "Shop",
    href: "/admin/products",
    label: "Products",
    icon: LuShoppingBag,
    isShown: sees("products"),
  },
  { group: "Shop", href: "/admin/orders", label: "Orders", icon: LuReceipt, isShown: sees("orders") },
  { group: "Shop", href: "/admin/payments", label: "Payments", icon: LuBanknote, isShown: sees("payments") },
  { group: "Manage", href: "/admin/shop", label: "Stripe", icon: LuCreditCard, isShown: sees("orders") },

  {
    group: "Manage",
    href: "/admin/types",
    label: "Type builder",
    icon: LuBlocks,
    isShown: ({ session }) => session.mayBuildTypes,
  },
  {
    group: "Manage",
    href: "/admin/operations",
    label: "Operations",
    icon: LuActivity,
    isShown: ({ session }) => session.user.role === "admin",
  },
  { group: "Manage", href: "/admin/settings", label: "Settings", icon: LuSettings },
];

export function destinationsOf(visit: Visit): Destination[] {
  const types = editableTypes(visit.model)
    .filter((type) => !hasOwnScreens(type))
    .toSorted((a, b) => a.kind.localeCompare(b.kind) || a.pluralLabel.localeCompare(b.pluralLabel, "en"))
    .map((type): Destination => ({
      group: "Content",
      href: typePath(type),
      label: type.pluralLabel,
      icon: looksOf(type).icon,
    }));
  return [...DESTINATIONS.filter(({ isShown }) => isShown?.(visit) ?? true), ...types];
}
