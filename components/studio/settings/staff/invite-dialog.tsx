import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { RadioGroup } from "@/components/ui/radio-group";
import type { Invitation, StaffRole } from "@/lib/client/studio/administration";
import { api } from "../../api";
import { FormDialog } from "../../form-dialog";
import { SecretDialog } from "../secret-dialog";
import { STAFF_ROLES } from "../staff-roles";

/** With `earlier`, it sends that invitation anew. */
export function InviteDialog({
  earlier,
  onClose,
}: {
  earlier?: Invitation | undefined;
  onClose: () => void;
}): ReactNode {
  const router = useRouter();
  const [role, setRole] = useState<StaffRole>(earlier?.role ?? "author");
  const [sent, setSent] = useState<Invitation & { link: string }>();

  async function invite(valueOf: (field: string) => string) {
    setSent(await api.staff.admin.invite({ email: valueOf("email"), role }));
    router.refresh();
  }

  if (sent) {
    const description = `A mail to ${sent.email} is queued. You can also pass this link on yourself. It works once, within seven days.`;
    return (
      <SecretDialog
        title="Invitation ready"
        description={description}
        label="Invitation link"
        secret={sent.link}
        onClose={onClose}
      />
    );
  }
  return (
    <FormDialog
      title={earlier ? "Invite again" : "Invite someone"}
      description={earlier && "The earlier link stops working."}
      submitLabel="Send invitation"
      onSubmit={invite}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <TextField
            label="Email"
            name="email"
            type="email"
            autoComplete="off"
            required
            data-autofocus
            defaultValue={earlier?.email}
            readOnly={Boolean(earlier)}
            error={errors.email}
          />
          <RadioGroup legend="Role" name="role" options={STAFF_ROLES} value={role} onChange={setRole} />
        </>
      )}
    </FormDialog>
  );
}
