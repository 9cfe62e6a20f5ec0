import type { ReactNode } from "react";
import { LuPencil, LuTrash2 } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Member } from "@/lib/client/studio/members";
import { Person } from "../person";

interface MemberTableProps {
  members: Member[];
  /** Absent for someone who may only look. */
  actions: { edit: (member: Member) => void; bin: (member: Member) => void } | undefined;
}

export function MemberTable({ members, actions }: MemberTableProps): ReactNode {
  const head = (
    <>
      <th>Member</th>
      {actions && <th className="w-44 @max-xl:hidden">Role</th>}
      <th className="w-32 @max-xl:hidden">Joined</th>
      {actions && (
        <th className="w-22">
          <span className="sr-only">Actions</span>
        </th>
      )}
    </>
  );
  return (
    <Table label="Members" head={head}>
      {members.map((member) => (
        <Row key={member.id}>
          <td>
            <Person name={member.username} detail={member.email}>
              {member.blocked ? (
                <Badge tone="danger">Blocked</Badge>
              ) : (
                !member.confirmed && <Badge>Unconfirmed</Badge>
              )}
            </Person>
          </td>
          {actions && <td className="truncate @max-xl:hidden">{member.role?.name ?? "None"}</td>}
          <td className="text-muted @max-xl:hidden">
            <Time value={member.createdAt} />
          </td>
          {actions && (
            <td className="whitespace-nowrap">
              <IconButton
                label={`Edit ${member.username}`}
                icon={LuPencil}
                onClick={() => actions.edit(member)}
              />
              <IconButton
                label={`Move ${member.username} to the bin`}
                icon={LuTrash2}
                onClick={() => actions.bin(member)}
              />
            </td>
          )}
        </Row>
      ))}
    </Table>
  );
}
