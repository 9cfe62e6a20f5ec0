import type { Metadata } from "next";
import type { ReactNode } from "react";
import { textParam, type SearchParams } from "@/components/studio/list/list-params";
import { RoleSettings } from "@/components/studio/settings/rights/role-settings";
import { STAFF_ROLES } from "@/components/studio/settings/staff-roles";
import type { Client } from "@/lib/client";
import type { MemberRole } from "@/lib/client/studio/members";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Roles" };

async function rightsOfMembers({ staff }: Client, { id, type }: MemberRole) {
  const [grantable, held] = await Promise.all([
    staff.admin.grantable(type === "public" ? "public" : "member"),
    staff.members.rightsOf(id),
  ]);
  return grantable.map((right) => ({
    ...right,
    level: held.includes(right.key) ? ("all" as const) : right.byDefault,
  }));
}

export default async function RolesPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const asked = textParam((await props.searchParams).role);
  return settingsScreen(`/admin/settings/roles?role=${encodeURIComponent(asked)}`, async (client) => {
    const memberRoles = await client.staff.members.roles();
    const role =
      memberRoles.find(({ id }) => String(id) === asked) ??
      STAFF_ROLES.find(({ value }) => value === asked)?.value ??
      "editor";
    const rights = await (typeof role === "string"
      ? client.staff.admin.rightsOf(role)
      : rightsOfMembers(client, role));
    return <RoleSettings memberRoles={memberRoles} role={role} rights={rights} />;
  });
}
