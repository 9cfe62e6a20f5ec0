"use client";

import { useState, type ReactNode } from "react";
import { LuPencil, LuPlus } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import type { GrantLevel, Right, StaffRole } from "@/lib/client/studio/administration";
import type { MemberRole } from "@/lib/client/studio/members";
import { api } from "../../api";
import { counted } from "../../wording";
import { SettingsPage, SettingsSection } from "../settings-page";
import { STAFF_ROLES } from "../staff-roles";
import { RightsForm } from "./rights-form";
import { RoleDialog, rolePath } from "./role-dialog";

type Rights = (Right & { level: GrantLevel })[];

function RoleLinks({
  title,
  roles,
  open,
}: {
  title: string;
  roles: { value: string | number; label: string }[];
  open: string | number;
}) {
  return (
    <nav aria-label={`${title} roles`} className="min-w-0">
      <p className="mb-1.5 text-xs font-medium text-muted">{title}</p>
      <ul className="flex flex-wrap gap-1.5">
        {roles.map(({ value, label }) => (
          <li key={value}>
            <Link
              href={rolePath(value)}
              scroll={false}
              aria-current={value === open ? "page" : undefined}
              className="block max-w-48 truncate rounded-full border border-line-strong px-3.5 text-sm/8 font-medium hover:bg-sunken aria-[current]:border-ink aria-[current]:bg-ink aria-[current]:text-canvas"
            >
              {label}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}

function StaffRights({ role, rights }: { role: StaffRole; rights: Rights }) {
  const { label = role, hint } = STAFF_ROLES.find(({ value }) => value === role) ?? {};
  const isAdmin = role === "admin";
  const description = `${hint} ${isAdmin ? "These rights cannot be changed." : "“Own” covers only what that person created."}`;
  return (
    <SettingsSection title={label} description={description}>
      <RightsForm
        rights={rights}
        hasDefaults={!isAdmin}
        isLocked={() => isAdmin}
        save={(changes) => api.staff.admin.setRights(role, changes)}
      />
    </SettingsSection>
  );
}

function MemberRights({ role, rights, onEdit }: { role: MemberRole; rights: Rights; onEdit: () => void }) {
  const holders =
    role.type === "public" ? "Everyone who has not signed in" : counted(role.nb_users, "member");
  const save = (changes: Record<string, GrantLevel>) =>
    api.staff.members.setRights(
      role.id,
      Object.fromEntries(Object.entries(changes).map(([key, level]) => [key, level !== "none"])),
    );
  const edit = (
    <Button icon={LuPencil} onClick={onEdit}>
      Edit role
    </Button>
  );
  return (
    <SettingsSection
      title={role.name}
      description={`${holders}. What the website shows stays open to all. Whoever may create or edit may also publish.`}
      action={edit}
    >
      <RightsForm rights={rights} isLocked={({ byDefault }) => byDefault !== "none"} save={save} />
    </SettingsSection>
  );
}

interface RoleSettingsProps {
  memberRoles: MemberRole[];
  role: StaffRole | MemberRole;
  rights: Rights;
}

export function RoleSettings({ memberRoles, role, rights }: RoleSettingsProps): ReactNode {
  const [editing, setEditing] = useState<{ role?: MemberRole }>();
  const open = typeof role === "string" ? role : role.id;
  const add = (
    <Button icon={LuPlus} onClick={() => setEditing({})}>
      New role for members
    </Button>
  );
  return (
    <SettingsPage
      title="Roles"
      description="What each role may do, in the studio and through every API. A change holds at once."
      action={add}
    >
      <div className="flex flex-wrap gap-x-10 gap-y-4">
        <RoleLinks title="Staff" roles={STAFF_ROLES} open={open} />
        <RoleLinks
          title="Members"
          roles={memberRoles.map(({ id, name }) => ({ value: id, label: name }))}
          open={open}
        />
      </div>
      {typeof role === "string" ? (
        <StaffRights key={open} role={role} rights={rights} />
      ) : (
        <MemberRights key={open} role={role} rights={rights} onEdit={() => setEditing({ role })} />
      )}
      {editing && <RoleDialog role={editing.role} onClose={() => setEditing(undefined)} />}
    </SettingsPage>
  );
}
