import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { TextField } from "@/components/ui/field";
import type { MemberRole } from "@/lib/client/studio/members";
import { api } from "../../api";
import { FormDialog } from "../../form-dialog";
import { useChange } from "../../use-change";
import { counted, quoted } from "../../wording";

export function rolePath(role: string | number): string {
  return `/admin/settings/roles?role=${role}`;
}

/** Names a members' role. Without `role`, it makes one. */
export function RoleDialog({
  role,
  onClose,
}: {
  role?: MemberRole | undefined;
  onClose: () => void;
}): ReactNode {
  const router = useRouter();
  const change = useChange();
  const [isBinning, setBinning] = useState(false);
  const { members } = api.staff;

  async function save(valueOf: (field: string) => string) {
    const form = { name: valueOf("name").trim(), description: valueOf("description") };
    await (role ? members.updateRole(role.id, form) : members.createRole(form));
    const made = role ? undefined : (await members.roles()).findLast(({ name }) => name === form.name);
    if (made) router.push(rolePath(made.id));
    else router.refresh();
    onClose();
  }

  if (role && isBinning) {
    const bin = () =>
      change({
        send: () => members.moveRoleToBin(role.id),
        done: `${quoted(role)} moved to the bin.`,
        failed: `${quoted(role)} could not be moved to the bin.`,
      });
    return (
      <ConfirmDialog
        title={`Move ${quoted(role)} to the bin?`}
        confirmLabel="Move to bin"
        onConfirm={bin}
        onClose={onClose}
      >
        It has {counted(role.nb_users, "member")}. Until it is restored, they have only the rights of a
        visitor.
      </ConfirmDialog>
    );
  }
  return (
    <FormDialog
      title={role ? "Edit role" : "New role for members"}
      submitLabel={role ? "Save" : "Create role"}
      onSubmit={save}
      onClose={onClose}
      otherAction={
        role && role.type !== "public" && <Button onClick={() => setBinning(true)}>Move to bin</Button>
      }
    >
      {(errors) => (
        <>
          <TextField
            label="Name"
            name="name"
            required
            minLength={3}
            data-autofocus
            defaultValue={role?.name}
            error={errors.name}
          />
          <TextField
            label="Description"
            name="description"
            defaultValue={role?.description ?? ""}
            error={errors.description}
          />
        </>
      )}
    </FormDialog>
  );
}
