import type { StaffRole } from "@/lib/client/studio/administration";

export const STAFF_ROLES: { value: StaffRole; label: string; hint: string }[] = [
  {
    value: "admin",
    label: "Admin",
    hint: "Can do everything. Only admins manage staff, members, roles and tokens.",
  },
  { value: "editor", label: "Editor", hint: "By default, writes, publishes and deletes all content." },
  {
    value: "author",
    label: "Author",
    hint: "By default, writes their own drafts and uploads files, but never publishes.",
  },
];
