import { useOptimistic, useState, type ReactNode } from "react";
import { LuShieldOff, LuUserX } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { SelectField } from "@/components/ui/field";
import { Row, Table } from "@/components/ui/table";
import type { StaffAccount, StaffMember, StaffRole } from "@/lib/client/studio/administration";
import { api } from "../../api";
import { useStudio } from "../../shell/studio-context";
import { useChange } from "../../use-change";
import { Person } from "../person";
import { STAFF_ROLES } from "../staff-roles";

export function StaffTable({ accounts }: { accounts: StaffAccount[] }): ReactNode {
  const { user } = useStudio().session;
  const change = useChange();
  const [shown, show] = useOptimistic(accounts);
  const [removing, setRemoving] = useState<StaffMember>();
  const [resetting, setResetting] = useState<StaffMember>();
  const [ownNewRole, setOwnNewRole] = useState<StaffRole>();
  const admins = shown.filter(({ role }) => role === "admin");
  const mayReset = ({ id, twoFactor }: StaffAccount) => twoFactor && id !== user.id;

  const setRole = ({ id, name }: StaffMember, role: StaffRole) =>
    change({
      optimistically: () => show((all) => all.map((one) => (one.id === id ? { ...one, role } : one))),
      send: () => api.staff.admin.changeRole(id, role),
      done: `${name} is now an ${role}.`,
      failed: `The role of ${name} was not changed.`,
    });

  const remove = ({ id, name }: StaffMember) =>
    change({
      optimistically: () => show((all) => all.filter((one) => one.id !== id)),
      send: () => api.staff.admin.removeAccount(id),
      done: `${name} was removed.`,
      failed: `${name} was not removed.`,
    });

  const resetTwoFactor = ({ id, name }: StaffMember) =>
    change({
      optimistically: () =>
        show((all) => all.map((one) => (one.id === id ? { ...one, twoFactor: false } : one))),
      send: () => api.staff.admin.resetTwoFactor(id),
      done: `${name} now signs in with a password alone.`,
      failed: `The two-factor sign-in of ${name} was not reset.`,
    });

  const head = (
    <>
      <th>Name</th>
      <th className="w-28 @md:w-36">Role</th>
      <th className={shown.some(mayReset) ? "w-22" : "w-13"}>
        <span className="sr-only">Actions</span>
      </th>
    </>
  );
  return (
    <>
      <Table label="Staff" head={head}>
        {shown.map((member) => {
          const isLastAdmin = admins.length === 1 && admins[0] === member;
          const isSelf = member.id === user.id;
          return (
            <Row key={member.id}>
              <td>
                <Person name={member.name} detail={member.email}>
                  {isSelf && <Badge>You</Badge>}
                  {member.twoFactor && <Badge tone="success">2FA</Badge>}
                </Person>
              </td>
              <td>
                {isLastAdmin ? (
                  <p>
                    Admin <span className="block text-xs text-muted">The only one</span>
                  </p>
                ) : (
                  <SelectField
                    hideLabel
                    label={`Role of ${member.name}`}
                    value={member.role}
                    options={STAFF_ROLES}
                    onChange={(role) => (isSelf ? setOwnNewRole(role) : setRole(member, role))}
                  />
                )}
              </td>
              <td className="text-right whitespace-nowrap">
                {mayReset(member) && (
                  <IconButton
                    label={`Reset the two-factor sign-in of ${member.name}`}
                    icon={LuShieldOff}
                    onClick={() => setResetting(member)}
                  />
                )}
                {!isLastAdmin && (
                  <IconButton
                    label={`Remove ${member.name}`}
                    icon={LuUserX}
                    onClick={() => setRemoving(member)}
                  />
                )}
              </td>
            </Row>
          );
        })}
      </Table>
      {removing && (
        <ConfirmDialog
          title={`Remove ${removing.name}?`}
          confirmLabel="Remove"
          onConfirm={() => remove(removing)}
          onClose={() => setRemoving(undefined)}
        >
          {removing.id === user.id ? "You" : "They"} will be signed out at once. Everything that was written
          with this account stays, and history keeps its name.
        </ConfirmDialog>
      )}
      {resetting && (
        <ConfirmDialog
          title={`Reset the two-factor sign-in of ${resetting.name}?`}
          confirmLabel="Reset"
          onConfirm={() => resetTwoFactor(resetting)}
          onClose={() => setResetting(undefined)}
        >
          They will be signed out, and their password alone will let them in. Make sure that it is they who
          asked.
        </ConfirmDialog>
      )}
      {ownNewRole && (
        <ConfirmDialog
          title="Stop being an admin?"
          confirmLabel={`Become an ${ownNewRole}`}
          onConfirm={() => setRole(user, ownNewRole)}
          onClose={() => setOwnNewRole(undefined)}
        >
          Only another admin can give you the role back.
        </ConfirmDialog>
      )}
    </>
  );
}
