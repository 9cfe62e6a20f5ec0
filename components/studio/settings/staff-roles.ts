import type { StaffRole } from "@/lib/client/studio/administration";

export const STAFF_ROLES: { value: StaffRole; label: string; summary: string }[] = [
  {
    value: "admin",
    label: "Admin",
    summary: "Can do everything. Only admins manage staff, members, roles and tokens.",
  },
  { value: "editor", label: "Editor", summary: "By default, writes, publishes and deletes all content." },
  {
    value: "author",
    label: "Author",
    summary: "By default, writes their own drafts and uploads files, but never publishes.",
  },
];
