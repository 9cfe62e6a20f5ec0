import type { StaffSession } from "@/lib/client";
import { READ_AUDIT } from "../audit/wording";
import { REVIEW_RIGHTS } from "../review/wording";

interface SettingsLink {
  href: string;
  label: string;
  /** Everyone sees it unless given. This only tidies the navigation: the API checks the rights. */
  isFor?: (session: StaffSession) => boolean;
}

export function isAdmin({ user }: StaffSession): boolean {
  return user.role === "admin";
}

/** The pages under `/admin/settings`, in the order of their tabs. */
const SETTINGS_PAGES: readonly SettingsLink[] = [
  {
    href: "/admin/settings/site",
    label: "Site",
    isFor: ({ rights }) => Boolean(rights["site-setting"]?.update),
  },
  { href: "/admin/settings/staff", label: "Staff", isFor: isAdmin },
  { href: "/admin/settings/members", label: "Members", isFor: ({ rights }) => Boolean(rights.users?.find) },
  { href: "/admin/settings/roles", label: "Roles", isFor: isAdmin },
  { href: "/admin/settings/tokens", label: "API tokens", isFor: isAdmin },
  { href: "/admin/settings/changes", label: "Token changes", isFor: isAdmin },
  { href: "/admin/settings/webhooks", label: "Webhooks", isFor: isAdmin },
  { href: "/admin/settings/import", label: "Import", isFor: isAdmin },
  { href: "/admin/settings/cdn", label: "CDN", isFor: isAdmin },
  {
    href: "/admin/settings/review",
    label: "Review",
    isFor: ({ permissions }) => permissions.includes(REVIEW_RIGHTS.configure),
  },
  {
    href: "/admin/settings/audit",
    label: "Audit log",
    isFor: ({ permissions }) => permissions.includes(READ_AUDIT),
  },
  { href: "/admin/settings/connections", label: "Connections", isFor: isAdmin },
  { href: "/admin/settings/account", label: "Your account" },
];

export function settingsPagesFor(session: StaffSession): SettingsLink[] {
  return SETTINGS_PAGES.filter(({ isFor }) => isFor?.(session) ?? true);
}
