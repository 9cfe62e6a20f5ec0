import { ApiError } from "./api-error";
import type { StaffSession } from "./content";
import type { Send } from "./transport";

export interface StaffClient {
  /** Null when nobody is signed in. */
  session(): Promise<StaffSession | null>;
  signIn(credentials: { email: string; password: string }): Promise<StaffSession>;
  signOut(): Promise<void>;
  /** Whether the site still lacks its first admin, and whether `token` is the link that creates one. */
  setupState(token?: string): Promise<{ needed: boolean; validToken: boolean }>;
  /** Creates the first admin and signs them in. */
  setUp(account: { token: string; name: string; email: string; password: string }): Promise<StaffSession>;
}

export function createStaffClient(send: Send): StaffClient {
  return {
    session: () =>
      send<StaffSession>("GET", "/_staff/session").catch((error: unknown) => {
        if (error instanceof ApiError && error.status === 401) return null;
        throw error;
      }),
    signIn: (body) => send("POST", "/_staff/session", { body }),
    signOut: () => send("DELETE", "/_staff/session"),
    setupState: (token) => send("GET", "/_staff/setup", { query: { token } }),
    setUp: (body) => send("POST", "/_staff/setup", { body }),
  };
}
