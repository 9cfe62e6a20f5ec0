import { z } from "zod";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { insertInto, sql } from "../database/sql";
import { CmsError, invalid, notFound } from "../errors";
import { FILE_UID, isApiType, type ContentType } from "../schema/model";
import { actionsOn, knownPermissions, permissionFor, type Action } from "./actions";
import { anonymousActor, NO_PERMISSIONS, staffRoles, type Role, type StaffRole } from "./actor";
import { parseForm } from "./parse-form";
import { authorizeAdmin, mayCall, reachOf } from "./rights";
import { editedRightsOf, grantLevels, namedRights, rightKey, type GrantLevel } from "./role-rights";

/** One cell of a role's matrix. */
interface Right {
  key: string;
  /** The content type's uid, or the heading of a right that has none. */
  group: string;
  /** One of `actions`, or the label of a right that has no type. */
  action: string;
  /** What it can be set to. */
  levels: readonly GrantLevel[];
  /** What the role has when nobody has said otherwise. */
  byDefault: GrantLevel;
}

// The engine limits these to a caller's own documents; listing, reading and creating have no owner to ask.
const OWNABLE: readonly Action[] = ["readDrafts", "update", "publish", "bin", "readBin", "restore", "purge"];
const ALL_OR_NONE = ["none", "all"] as const;

function asRole(ctx: Context, role: Role, permissions = NO_PERMISSIONS): Context {
  return ctx.as({ ...anonymousActor(ctx.actor.via, permissions), role });
}

function defaultLevel(ctx: Context, role: Role, type: ContentType, action: Action): GrantLevel {
  const reach = reachOf(asRole(ctx, role), type, action);
  return reach === "all" || reach === "own" ? reach : "none";
}

function actionsOfRoutes(ctx: Context): { type: ContentType; action: Action }[] {
  return [...ctx.model.types.values()]
    .filter((type) => isApiType(type) || type.uid === FILE_UID)
    .flatMap((type) => actionsOn(type).map((action) => ({ type, action })));
}

/** The actions of each type with routes, without those that mean nothing there or that no one may have. */
function typeActions(ctx: Context): { type: ContentType; action: Action }[] {
  return actionsOfRoutes(ctx)
    .filter(({ type, action }) => type.drafts || (action !== "readDrafts" && action !== "publish"))
    .filter(({ type, action }) => defaultLevel(ctx, "admin", type, action) !== "none");
}

/** The action strings that would give a role nothing, because a plugin withholds all that they stand for. */
function withheldFrom(ctx: Context, role: Role): string[] {
  const effects = new Map<string, boolean>();
  for (const { type, action } of actionsOfRoutes(ctx)) {
    const key = permissionFor(type, action);
    const reach = reachOf(asRole(ctx, role, new Set([key])), type, action);
    effects.set(key, effects.get(key) || Boolean(reach));
  }
  return [...effects.keys()].filter((key) => !effects.get(key));
}

function staffRights(ctx: Context, role: StaffRole): Right[] {
  const hasOwners = (type: ContentType): boolean => defaultLevel(ctx, "admin", type, "create") !== "none";
  const ofTypes = typeActions(ctx).map(({ type, action }) => ({
    key: rightKey(type, action),
    group: type.uid,
    action,
    levels: OWNABLE.includes(action) && hasOwners(type) ? grantLevels : ALL_OR_NONE,
    byDefault: defaultLevel(ctx, role, type, action),
  }));
  const named = namedRights(ctx).map(({ permission, group, label }) => ({
    key: permission,
    group,
    action: label,
    levels: ALL_OR_NONE,
    byDefault: mayCall(asRole(ctx, role), permission) ? ("all" as const) : ("none" as const),
  }));
  return [...ofTypes, ...named];
}

/** What can be granted to a members' role or a custom token, by Strapi's action strings. */
export function grantableRights(ctx: Context, role: "public" | "member" | "custom"): Right[] {
  authorizeAdmin(ctx);
  const rights = new Map<string, Right>();
  const add = (key: string, group: string, action: string, byDefault: GrantLevel = "none"): unknown =>
    rights.has(key) || rights.set(key, { key, group, action, levels: ALL_OR_NONE, byDefault });
  for (const { type, action } of typeActions(ctx))
    add(permissionFor(type, action), type.uid, action, defaultLevel(ctx, role, type, action));
  // Reviewing and the like is work for the staff and their tools, not for readers.
  for (const { permission, group, label } of role === "custom" ? namedRights(ctx) : [])
    add(permission, group, label);
  const ofRoutes = new Set(ctx.plugins.flatMap(({ permissions = [] }) => permissions));
  for (const key of knownPermissions(ctx).filter((permission) => ofRoutes.has(permission)))
    add(key, key.slice(0, key.lastIndexOf(".")), key.slice(key.lastIndexOf(".") + 1));
  for (const key of withheldFrom(ctx, role)) rights.delete(key);
  return [...rights.values()];
}

function roleNamed(name: string): StaffRole {
  const role = staffRoles.find((candidate) => candidate === name);
  if (!role) throw notFound(`There is no role ${name}. The staff's roles are ${staffRoles.join(", ")}.`);
  return role;
}

export async function describeStaffRole(
  ctx: Context,
  name: string,
): Promise<(Right & { level: GrantLevel })[]> {
  authorizeAdmin(ctx);
  const role = roleNamed(name);
  const edited = await editedRightsOf(ctx, role);
  return staffRights(ctx, role).map((right) => ({
    ...right,
    level: edited.get(right.key) ?? right.byDefault,
  }));
}

const changesForm = z.strictObject({
  rights: z.record(z.string(), z.enum(grantLevels, `A right is one of ${grantLevels.join(", ")}.`)),
});

/** Sets the rights that `input` names and leaves the rest. Only what differs from the defaults is stored. */
export async function updateStaffRole(ctx: Context, name: string, input: unknown): Promise<void> {
  authorizeAdmin(ctx);
  const role = roleNamed(name);
  if (role === "admin") throw new CmsError("ForbiddenError", "Admins always have every right.");
  const { rights } = parseForm(changesForm, input);
  await ctx.transaction(async (tx) => {
    const current = await describeStaffRole(tx, role);
    const changes: string[] = [];
    for (const [key, level] of Object.entries(rights)) {
      const right = current.find((candidate) => candidate.key === key);
      if (!right) throw invalid(`There is no right ${key}.`, { key });
      if (!right.levels.includes(level)) throw invalid(`${key} is ${right.levels.join(" or ")}.`, { key });
      if (level === right.level) continue;
      await tx.db.run(sql`delete from masthead_staff_rights where role = ${role} and action = ${key}`);
      if (level !== right.byDefault)
        await tx.db.run(insertInto("masthead_staff_rights", { role, action: key, level }));
      changes.push(`${key}: from ${right.level} to ${level}`);
    }
    if (changes.length > 0)
      await recordAudit(tx, { action: "role.update", subject: role, details: { changes } });
  });
}
