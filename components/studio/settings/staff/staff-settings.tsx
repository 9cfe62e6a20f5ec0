"use client";

import { useOptimistic, useState, type ReactNode } from "react";
import { LuRotateCw, LuUserPlus, LuX } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { Row, Table } from "@/components/ui/table";
import type { Invitation, StaffAccount } from "@/lib/client/studio/administration";
import { api } from "../../api";
import { useChange } from "../../use-change";
import { Expiry } from "../expiry";
import { Person } from "../person";
import { SettingsPage, SettingsSection } from "../settings-page";
import { InviteDialog } from "./invite-dialog";
import { StaffTable } from "./staff-table";

export function StaffSettings(props: { accounts: StaffAccount[]; invitations: Invitation[] }): ReactNode {
  const change = useChange();
  const [invitations, show] = useOptimistic(props.invitations);
  const [inviting, setInviting] = useState<{ earlier?: Invitation }>();

  const withdraw = ({ id, email }: Invitation) =>
    change({
      optimistically: () => show((all) => all.filter((one) => one.id !== id)),
      send: () => api.staff.admin.withdrawInvitation(id),
      done: `The invitation to ${email} was withdrawn.`,
      failed: `The invitation to ${email} was not withdrawn.`,
    });

  const invite = (
    <Button variant="primary" icon={LuUserPlus} onClick={() => setInviting({})}>
      Invite
    </Button>
  );
  const head = (
    <>
      <th>Email</th>
      <th className="w-18 @md:w-27">Role</th>
      <th className="w-22">
        <span className="sr-only">Actions</span>
      </th>
    </>
  );
  return (
    <SettingsPage
      title="Staff"
      description="Those who sign in to the studio. The last admin cannot be removed or given another role."
      action={invite}
    >
      <StaffTable accounts={props.accounts} />
      {invitations.length > 0 && (
        <SettingsSection title="Invitations">
          <Table label="Invitations" head={head}>
            {invitations.map((invitation) => (
              <Row key={invitation.id}>
                <td>
                  <Person name={invitation.email} detail={<Expiry at={invitation.expiresAt} />} />
                </td>
                <td className="capitalize">{invitation.role}</td>
                <td className="whitespace-nowrap">
                  <IconButton
                    label={`Invite ${invitation.email} again`}
                    icon={LuRotateCw}
                    onClick={() => setInviting({ earlier: invitation })}
                  />
                  <IconButton
                    label={`Withdraw the invitation to ${invitation.email}`}
                    icon={LuX}
                    onClick={() => withdraw(invitation)}
                  />
                </td>
              </Row>
            ))}
          </Table>
        </SettingsSection>
      )}
      {inviting && <InviteDialog earlier={inviting.earlier} onClose={() => setInviting(undefined)} />}
    </SettingsPage>
  );
}
