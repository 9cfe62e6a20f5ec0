import type { Context } from "../context";
import { CmsError } from "../errors";
import { FILE_UID, type ContentType } from "../schema/model";
import { actions, permissionFor, typeOfPermission, type Action } from "./actions";
import { livesByPermissions, ownerKey, type Actor, type Role } from "./actor";
import { namedRights, rightKey } from "./role-rights";

export { actions, type Action };

/** `own` covers only the documents that the actor created, and `new` only one that is being created. */
export type Reach = "all" | "own" | "new";
type Rights = Partial<Record<Action, Reach>>;

/** Rights that a plugin adds to a role, by content type. `false` withholds one that the role would have. */
export type Grants = Partial<Record<Role, Record<string, Partial<Record<Action, Reach | false>>>>>;

export const READ: Rights = { find: "all", findOne: "all" };
const EVERYTHING: Rights = Object.fromEntries(actions.map((action) => [action, "all"]));

function authorRights(type: ContentType): Rights {
  if (type.uid === FILE_UID) return { ...READ, create: "all", update: "own" };
  // Without drafts every write is live at once, which would be publishing.
  if (!type.drafts) return READ;
  return {
    ...READ,
    create: "all",
    readDrafts: "own",
    update: "own",
    bin: "own",
    readBin: "own",
    restore: "own",
  };
}

const rightsOfRole: Record<Role, (type: ContentType) => Rights> = {
  system: () => EVERYTHING,
  admin: () => EVERYTHING,
  editor: () => EVERYTHING,
  author: authorRights,
  "full-access": () => EVERYTHING,
  "read-only": () => ({ ...READ, readDrafts: "all" }),
  custom: () => ({}),
  member: () => ({}),
  public: () => ({}),
};

function permittedReach({ kind, permissions }: Actor, type: ContentType, action: Action): Reach | undefined {
  if (permissions.size === 0) return undefined;
  if (permissions.has(permissionFor(type, action))) {
    // One action of Strapi's both uploads and edits files; a visitor should not caption everyone's.
    return type.uid === FILE_UID && action === "update" && kind !== "token" ? "own" : "all";
  }
  return action === "publish" && permissions.has(permissionFor(type, "create")) ? "new" : undefined;
}

export function reachOf({ actor, plugins }: Context, type: ContentType, action: Action): Reach | undefined {
  const edited = actor.editedRights?.get(rightKey(type, action));
  if (edited) return edited === "none" ? undefined : edited;
  let reach = rightsOfRole[actor.role](type)[action] ?? permittedReach(actor, type, action);
  for (const { grants } of plugins) {
    // Signing in never hides what a plugin shows to everyone.
    const granted =
      grants?.[actor.role]?.[type.uid]?.[action] ??
      (actor.role === "member" ? grants?.public?.[type.uid]?.[action] : undefined);
    if (granted === false) return undefined;
    if (reach !== "all") reach = granted ?? reach;
  }
  return reach;
}

/** What a right over one document depends on. */
export interface Subject {
  _created_by: string;
  _state: string;
}

/** Without a subject, answers whether the actor may do this to any document at all. */
export function may(ctx: Context, type: ContentType, action: Action, subject?: Subject): boolean {
  const reach = reachOf(ctx, type, action);
  if (!reach || !subject) return Boolean(reach);
  if (reach === "new" || (reach === "own" && subject._created_by !== ownerKey(ctx.actor))) return false;
  if (livesByPermissions(ctx.actor)) return true;
  // Binning or restoring a published document changes the live site.
  const changesLiveSite =
    (action === "bin" || action === "restore") && type.drafts && subject._state !== "draft";
  return !changesLiveSite || may(ctx, type, "publish", subject);
}

const verbs: Record<Action, string> = {
  find: "list",
  findOne: "read",
  readDrafts: "read the drafts of",
  create: "create",
  update: "edit",
  publish: "publish or unpublish",
  bin: "bin",
  readBin: "look in the bin for",
  restore: "restore",
  purge: "purge",
};

export function authorize(ctx: Context, type: ContentType, action: Action, subject?: Subject): void {
  if (may(ctx, type, action, subject)) return;
  const what = may(ctx, type, action) ? `this ${type.singular}` : type.route;
  throw new CmsError("ForbiddenError", `You may not ${verbs[action]} ${what}.`);
}

/** A document's state and history tell of its drafts, and of the staff who wrote them. */
export function authorizeEditorial(ctx: Context, type: ContentType): void {
  if (livesByPermissions(ctx.actor)) authorize(ctx, type, "readDrafts");
}

/** Whether the actor may call the route with this action string, be it a content type's or a custom one. */
export function mayCall(ctx: Context, permission: string): boolean {
  const { role, permissions, editedRights } = ctx.actor;
  if (role === "system" || role === "admin" || role === "full-access") return true;
  if (permissions.has(permission)) return true;
  const type = typeOfPermission(ctx.model, permission);
  const action = type && actions.find((candidate) => permissionFor(type, candidate) === permission);
  if (type && action) return may(ctx, type, action);
  const edited = editedRights?.get(permission);
  if (edited) return edited !== "none";
  const named = namedRights(ctx).find((right) => right.permission === permission);
  if (named) return named.heldBy.includes(role);
  if (role === "read-only") return /\.find(One)?$/.test(permission);
  return role === "editor" && permission.startsWith("api::");
}

export function authorizeCall(ctx: Context, permission: string): void {
  if (!mayCall(ctx, permission)) throw new CmsError("ForbiddenError", "Forbidden");
}

/** Whoever manages accounts, roles or tokens can give themselves any right, so that is never delegated. */
export function authorizeAdmin({ actor }: Context): void {
  if (actor.role !== "admin" && actor.role !== "system")
    throw new CmsError("ForbiddenError", "Only an admin may do this.");
}
