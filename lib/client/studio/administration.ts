import type { StaffSession } from "../site/content";
import { dataOf, type Send } from "../transport";

export type StaffMember = StaffSession["user"];
export type StaffAccount = StaffMember & { twoFactor: boolean };
export type StaffRole = StaffMember["role"];
export type TokenType = "full-access" | "read-only" | "custom";
export type GrantLevel = "none" | "own" | "all";

export interface Invitation {
  id: number;
  email: string;
  role: StaffRole;
  expiresAt: string;
}

/** One cell of a matrix of rights. */
export interface Right {
  key: string;
  /** The content type's uid, or the heading of a right that has none. */
  group: string;
  /** An `Action`, or the label of a right that has no type. */
  action: string;
  levels: GrantLevel[];
  byDefault: GrantLevel;
}

export interface ApiToken {
  id: number;
  name: string;
  type: TokenType;
  permissions: string[];
  createdAt: string;
  expiresAt: string | null;
}

/** What only admins may do. */
export interface AdministrationClient {
  accounts(): Promise<StaffAccount[]>;
  /** Both fail with 409 for the last admin. */
  changeRole(id: number, role: StaffRole): Promise<StaffMember>;
  removeAccount(id: number): Promise<void>;
  /** Turns off someone else's two-factor sign-in, and signs them out. */
  resetTwoFactor(id: number): Promise<void>;
  invitations(): Promise<Invitation[]>;
  /** The link cannot be shown again. */
  invite(form: Pick<Invitation, "email" | "role">): Promise<Invitation & { link: string }>;
  withdrawInvitation(id: number): Promise<void>;
  rightsOf(role: StaffRole): Promise<(Right & { level: GrantLevel })[]>;
  /** Leaves the rights that it does not name. */
  setRights(role: StaffRole, rights: Record<string, GrantLevel>): Promise<void>;
  /** What a members' role or a custom token can be given. */
  grantable(holder: "public" | "member" | "custom"): Promise<Right[]>;
  tokens(): Promise<ApiToken[]>;
  /** Answers the token, which cannot be shown again. */
  createToken(form: { name: string; type: TokenType; allow?: string[]; expiresIn?: string }): Promise<string>;
  revokeToken(id: number): Promise<void>;
}

export function createAdministrationClient(send: Send): AdministrationClient {
  return {
    accounts: () => dataOf(send("GET", "/_staff/accounts")),
    changeRole: (id, role) => dataOf(send("PUT", `/_staff/accounts/${id}`, { body: { role } })),
    removeAccount: (id) => send("DELETE", `/_staff/accounts/${id}`),
    resetTwoFactor: (id) => send("DELETE", `/_staff/accounts/${id}/two-factor`),
    invitations: () => dataOf(send("GET", "/_staff/invitations")),
    invite: (body) => dataOf(send("POST", "/_staff/invitations", { body })),
    withdrawInvitation: (id) => send("DELETE", `/_staff/invitations/${id}`),
    rightsOf: (role) => dataOf(send("GET", `/_staff/roles/${role}`)),
    setRights: (role, rights) => send("PUT", `/_staff/roles/${role}`, { body: { rights } }),
    grantable: (holder) => dataOf(send("GET", `/_staff/grantable/${holder}`)),
    tokens: () => dataOf(send("GET", "/_staff/tokens")),
    createToken: async (body) =>
      (await dataOf<{ token: string }>(send("POST", "/_staff/tokens", { body }))).token,
    revokeToken: (id) => send("DELETE", `/_staff/tokens/${id}`),
  };
}
