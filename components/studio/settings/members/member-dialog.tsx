import type { ReactNode } from "react";
import { CheckField } from "@/components/ui/check-field";
import { SelectField, TextField } from "@/components/ui/field";
import type { Member, MemberRole } from "@/lib/client/studio/members";
import { api } from "../../api";
import { ChangeDialog } from "../../change-dialog";
import { EditsClash } from "../../edits/edits-clash";
import { useEdits } from "../../edits/use-edits";
import { accountOf, storedMember } from "./member-form";

interface MemberDialogProps {
  /** Without it, a new member is added. */
  member: Member | undefined;
  roles: MemberRole[];
  onClose: () => void;
}

export function MemberDialog({ member, roles, onClose }: MemberDialogProps): ReactNode {
  const edits = useEdits(accountOf(member?.id ?? 0, roles), storedMember(member, roles));
  const { values, edit } = edits;

  async function save() {
    await (member ? edits.save() : api.staff.members.create(values));
    return `${values.username} was ${member ? "saved" : "added"}.`;
  }

  return (
    <ChangeDialog
      title={member ? member.username : "Add a member"}
      submitLabel={member ? "Save" : "Add member"}
      submit={save}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <EditsClash edits={edits} />
          <TextField
            label="Username"
            name="username"
            autoComplete="off"
            required
            data-autofocus
            value={values.username}
            onChange={({ target }) => edit({ username: target.value })}
            error={errors.username}
          />
          <TextField
            label="Email"
            name="email"
            type="email"
            autoComplete="off"
            required
            value={values.email}
            onChange={({ target }) => edit({ email: target.value })}
            error={errors.email}
          />
          <TextField
            label={member ? "New password" : "Password"}
            name="password"
            type="password"
            autoComplete="new-password"
            required={!member}
            hint={member && "Leave it empty to keep theirs."}
            onChange={({ target }) => edit({ password: target.value || undefined })}
            error={errors.password}
          />
          <SelectField
            label="Role"
            value={String(values.role)}
            options={roles.map(({ id, name }) => ({ value: String(id), label: name }))}
            onChange={(role) => edit({ role: Number(role) })}
          />
          <div className="flex flex-wrap gap-x-6">
            <CheckField
              label="Email confirmed"
              checked={values.confirmed}
              onChange={({ target }) => edit({ confirmed: target.checked })}
            />
            <CheckField
              label="Blocked from signing in"
              checked={values.blocked}
              onChange={({ target }) => edit({ blocked: target.checked })}
            />
          </div>
        </>
      )}
    </ChangeDialog>
  );
}
