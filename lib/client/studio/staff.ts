import type { StaffSession } from "../site/content";
import { dataOf, orNull, type Send } from "../transport";
import { createAdministrationClient, type AdministrationClient, type Invitation } from "./administration";
import { createCdnClient, type CdnClient } from "./cdn";
import { createImportsClient, type ImportsClient } from "./imports";
import { createMediaLibraryClient, type MediaLibraryClient } from "./media-library";
import { createMembersClient, type MembersClient } from "./members";
import { createOperationsClient, type OperationsClient } from "./operations";
import { createTwoFactorClient, type TwoFactorClient } from "./two-factor";
import { createTypeBuilderClient, type TypeBuilderClient } from "./type-builder";
import { createWebhooksClient, type WebhooksClient } from "./webhooks";

/** One of the places where an account is signed in. */
export interface OwnSession {
  current: boolean;
  startedAt: string;
  usedAt: string;
  address: string | null;
  userAgent: string | null;
}

export interface StaffClient {
  /** Null when nobody is signed in. */
  session(): Promise<StaffSession | null>;
  /** With two-factor sign-in on, the right password alone is refused with an error of the field `code`. */
  signIn(credentials: { email: string; password: string; code?: string }): Promise<StaffSession>;
  signOut(): Promise<void>;
  /** Whether the site still lacks its first admin, and whether `token` is the link that creates one. */
  setupState(token?: string): Promise<{ needed: boolean; validToken: boolean }>;
  /** Creates the first admin and signs them in. */
  setUp(account: { token: string; name: string; email: string; password: string }): Promise<StaffSession>;
  /** Null if the link has been used, withdrawn or has expired. */
  invitation(token: string): Promise<Invitation | null>;
  /** Creates the invited account and signs it in. */
  join(account: { token: string; name: string; password: string }): Promise<StaffSession>;
  changeName(name: string): Promise<StaffSession>;
  /** Ends the account's other sign-ins. */
  changePassword(form: { currentPassword: string; password: string }): Promise<StaffSession>;
  /** The caller's own comes first. */
  ownSessions(): Promise<OwnSession[]>;
  endOtherSessions(currentPassword: string): Promise<void>;
  twoFactor: TwoFactorClient;
  admin: AdministrationClient;
  media: MediaLibraryClient;
  members: MembersClient;
  types: TypeBuilderClient;
  webhooks: WebhooksClient;
  cdn: CdnClient;
  operations: OperationsClient;
  imports: ImportsClient;
}

export function createStaffClient(send: Send): StaffClient {
  return {
    session: () => orNull(send("GET", "/_staff/session"), 401),
    signIn: (body) => send("POST", "/_staff/session", { body }),
    signOut: () => send("DELETE", "/_staff/session"),
    setupState: (token) => send("GET", "/_staff/setup", { query: { token } }),
    setUp: (body) => send("POST", "/_staff/setup", { body }),
    invitation: (token) => orNull(dataOf(send("GET", "/_staff/join", { query: { token } })), 403),
    join: (body) => send("POST", "/_staff/join", { body }),
    changeName: (name) => send("PUT", "/_staff/account", { body: { name } }),
    changePassword: (body) => send("PUT", "/_staff/account/password", { body }),
    ownSessions: () => dataOf(send("GET", "/_staff/account/sessions")),
    endOtherSessions: (currentPassword) =>
      send("POST", "/_staff/account/sessions/end-others", { body: { currentPassword } }),
    twoFactor: createTwoFactorClient(send),
    admin: createAdministrationClient(send),
    members: createMembersClient(send),
    types: createTypeBuilderClient(send),
    media: createMediaLibraryClient(send),
    webhooks: createWebhooksClient(send),
    cdn: createCdnClient(send),
    operations: createOperationsClient(send),
    imports: createImportsClient(send),
  };
}
