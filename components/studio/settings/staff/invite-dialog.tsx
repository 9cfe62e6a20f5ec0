import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { CheckField } from "@/components/ui/check-field";
import { TextField } from "@/components/ui/field";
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
  const [sent, setSent] = useState<Invitation & { link: string }>();

  async function invite(valueOf: (field: string) => string) {
    setSent(await api.staff.admin.invite({ email: valueOf("email"), role: valueOf("role") as StaffRole }));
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
          <fieldset className="space-y-1.5">
            <legend className="text-[0.8125rem] font-medium">Role</legend>
            {STAFF_ROLES.map(({ value, label, summary }) => (
              <CheckField
                key={value}
                type="radio"
                name="role"
                value={value}
                label={label}
                hint={summary}
                defaultChecked={value === (earlier?.role ?? "author")}
              />
            ))}
          </fieldset>
        </>
      )}
    </FormDialog>
  );
}
