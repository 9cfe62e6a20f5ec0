import type { Field } from "../schema/model";
import type { GrantLevel } from "./role-rights";

export const staffRoles = ["admin", "editor", "author"] as const;
export const tokenTypes = ["full-access", "read-only", "custom"] as const;

export type StaffRole = (typeof staffRoles)[number];
export type TokenType = (typeof tokenTypes)[number];
export type Role = StaffRole | TokenType | "member" | "public" | "system";

/** Who did something, as it is stored and shown. */
export interface ActorRef {
  kind: "staff" | "token" | "member" | "system" | "anonymous";
  id: number | null;
  name: string;
}

export interface Actor extends ActorRef {
  role: Role;
  /** Strapi's action strings, such as `api::article.article.find`, which add to what the role may do. */
  permissions: ReadonlySet<string>;
  /** For staff: where an admin has changed their role from its defaults. */
  editedRights?: ReadonlyMap<string, GrantLevel>;
  /** The way in, for history: `studio`, `rest`, `import` and so on. */
  via: string;
  /** Set by a face that bounds its answers by itself, in place of the cap on a page. */
  maxPageSize?: number;
  /** A project's code is at work for this actor: it sees and writes every field, with the actor's rights. */
  trusted?: boolean;
  /** The caller that a project's code works for. It has every right, but a gate opens only as it would to them. */
  principal?: Actor;
  /** The hash of a secret that the caller's browser holds, by which a plugin can know it again. */
  pass?: string;
  /** Private fields that it reads all the same: those of the document that it is editing in the studio. */
  privateFields?: ReadonlySet<Field>;
}

export const NO_PERMISSIONS: ReadonlySet<string> = new Set();

/** Masthead itself: commands, importers and jobs. It may do anything, and sees private fields. */
export function systemActor(via: string): Actor {
  return { kind: "system", id: null, name: "Masthead", role: "system", permissions: NO_PERMISSIONS, via };
}

export function anonymousActor(via: string, permissions = NO_PERMISSIONS): Actor {
  return { kind: "anonymous", id: null, name: "Anonymous", role: "public", permissions, via };
}

export function seesEveryField({ kind, trusted }: Actor): boolean {
  return kind === "system" || trusted === true;
}

/** True for those who start with nothing and are granted actions one by one. */
export function livesByPermissions({ role }: Actor): boolean {
  return role === "public" || role === "member" || role === "custom";
}

export function storedActor({ kind, id, name }: ActorRef): string {
  return JSON.stringify({ kind, id, name });
}

/** Marks the documents that an actor made. Unlike a name, it never changes. */
export function ownerKey({ kind, id }: ActorRef): string {
  return `${kind}:${id ?? ""}`;
}
