import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { CheckField } from "@/components/ui/check-field";
import { SelectField, TextField } from "@/components/ui/field";
import { notify } from "@/components/ui/toaster";
import type { Member, MemberRole } from "@/lib/client/studio/members";
import { api } from "../../api";
import { FormDialog } from "../../form-dialog";

interface MemberDialogProps {
  /** Without it, a new member is added. */
  member: Member | undefined;
  roles: MemberRole[];
  onClose: () => void;
}

export function MemberDialog({ member, roles, onClose }: MemberDialogProps): ReactNode {
  const router = useRouter();
  // A member whose role is in the bin has the Public role's rights.
  const usual = roles.find(({ type }) => type === (member ? "public" : "authenticated")) ?? roles[0];
  const shownFirst = String((member?.role ?? usual)?.id);
  const [role, setRole] = useState(shownFirst);

  async function save(valueOf: (field: string) => string) {
    const form = {
      username: valueOf("username"),
      email: valueOf("email"),
      password: valueOf("password") || undefined,
      confirmed: valueOf("confirmed") !== "",
      blocked: valueOf("blocked") !== "",
    };
    // Sending the role that only stands in for a binned one would drop the link that restoring it needs.
    const change = role === shownFirst ? form : { ...form, role: Number(role) };
    await (member
      ? api.staff.members.update(member.id, change)
      : api.staff.members.create({ ...form, role: Number(role) }));
    notify({ title: `${form.username} was ${member ? "saved" : "added"}.` });
    router.refresh();
    onClose();
  }

  return (
    <FormDialog
      title={member ? member.username : "Add a member"}
      submitLabel={member ? "Save" : "Add member"}
      onSubmit={save}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <TextField
            label="Username"
            name="username"
            autoComplete="off"
            required
            data-autofocus
            defaultValue={member?.username}
            error={errors.username}
          />
          <TextField
            label="Email"
            name="email"
            type="email"
            autoComplete="off"
            required
            defaultValue={member?.email}
            error={errors.email}
          />
          <TextField
            label={member ? "New password" : "Password"}
            name="password"
            type="password"
            autoComplete="new-password"
            required={!member}
            hint={member && "Leave it empty to keep theirs."}
            error={errors.password}
          />
          <SelectField
            label="Role"
            value={role}
            options={roles.map(({ id, name }) => ({ value: String(id), label: name }))}
            onChange={setRole}
          />
          <div className="flex flex-wrap gap-x-6">
            <CheckField
              label="Email confirmed"
              name="confirmed"
              defaultChecked={member ? Boolean(member.confirmed) : true}
            />
            <CheckField
              label="Blocked from signing in"
              name="blocked"
              defaultChecked={Boolean(member?.blocked)}
            />
          </div>
        </>
      )}
    </FormDialog>
  );
}
