import type { Member, MemberForm, MemberRole } from "@/lib/client/studio/members";
import { api } from "../../api";
import type { Stored, Subject } from "../../edits/edits";

/** Without `member`, what a new one starts with. */
export function storedMember(member: Member | undefined, roles: MemberRole[]): Stored<MemberForm> {
  // A member whose role is in the bin has the Public role's rights.
  const usual = roles.find(({ type }) => type === (member ? "public" : "authenticated")) ?? roles[0];
  const { username = "", email = "", confirmed = true, blocked, role, editorial } = member ?? {};
  return {
    values: {
      username,
      email,
      confirmed: Boolean(confirmed),
      blocked: Boolean(blocked),
      role: (role ?? usual)?.id ?? 0,
    },
    revision: editorial?.revision ?? 0,
  };
}

export function accountOf(id: number, roles: MemberRole[]): Subject<MemberForm> {
  return {
    fields: {
      username: { label: "Username" },
      email: { label: "Email" },
      password: { label: "Password" },
      role: { label: "Role", text: (role) => roles.find((one) => one.id === role)?.name ?? "None" },
      confirmed: { label: "Confirmation" },
      blocked: { label: "Block" },
    },
    async load() {
      const member = await api.staff.members.find(id);
      if (!member) throw new Error("The member has been moved to the bin.");
      return storedMember(member, roles);
    },
    send: (changes, revision) => api.staff.members.update(id, changes, revision),
  };
}
