export const staffRoles = ["admin", "editor", "author"] as const;
export const tokenTypes = ["full-access", "read-only"] as const;

export type StaffRole = (typeof staffRoles)[number];
export type TokenType = (typeof tokenTypes)[number];
export type Role = StaffRole | TokenType | "public" | "system";

/** Who did something, as it is stored and shown. */
export interface ActorRef {
  kind: "staff" | "token" | "system" | "anonymous";
  id: number | null;
  name: string;
}

export interface Actor extends ActorRef {
  role: Role;
  /** The way in, for history: `studio`, `rest`, `import` and so on. */
  via: string;
}

/** Masthead itself: commands, importers and jobs. It may do anything, and sees private fields. */
export function systemActor(via: string): Actor {
  return { kind: "system", id: null, name: "Masthead", role: "system", via };
}

export function anonymousActor(via: string): Actor {
  return { kind: "anonymous", id: null, name: "Anonymous", role: "public", via };
}

export function storedActor({ kind, id, name }: ActorRef): string {
  return JSON.stringify({ kind, id, name });
}

/** Marks the documents that an actor made. Unlike a name, it never changes. */
export function ownerKey({ kind, id }: ActorRef): string {
  return `${kind}:${id ?? ""}`;
}
