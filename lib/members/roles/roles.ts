import { z } from "zod";
import {
  invalid,
  knownPermissions,
  notFound,
  parseForm,
  recordAudit,
  toSlug,
  type Context,
  type Dictionary,
  type Entry,
} from "@/lib/cms";
import { asSystem, elevated } from "../acting";
import { PERMISSION_UID, ROLE_UID } from "../schemas";
import { actionsOf } from "./current-rights";
import { refuseBeyondOwnRights } from "./guard";
import { enabledInTree, toTree } from "./permission-tree";

// Whatever else the body holds is left alone, as in Strapi: front ends send back the role that they read.
const roleForm = z.object({
  name: z.string("name must be text.").optional(),
  description: z.string("description must be text.").nullish(),
  type: z.string("type must be text.").optional(),
  permissions: enabledInTree.optional(),
});

function parseRole(input: Dictionary): z.output<typeof roleForm> {
  if (Object.keys(input).length === 0) throw invalid("Request body cannot be empty");
  return parseForm(roleForm, input);
}

/** With its `permissions`. */
export async function findRole(ctx: Context, filters: Dictionary): Promise<Entry | undefined> {
  const [role] = await asSystem(ctx)
    .documents(ROLE_UID)
    .findMany({ filters, populate: ["permissions"] });
  return role;
}

async function requireRole(ctx: Context, documentId: string): Promise<Entry> {
  const role = await findRole(ctx, { documentId });
  if (!role) throw notFound("Role not found");
  return role;
}

export async function listRoles(ctx: Context): Promise<Entry[]> {
  const roles = await elevated(ctx)
    .documents(ROLE_UID)
    .findMany({ populate: { users: { count: true } } });
  return roles.map(({ users, ...role }) => ({ ...role, nb_users: (users as { count: number }).count }));
}

export async function describeRole(ctx: Context, documentId: string): Promise<Dictionary> {
  const role = await elevated(ctx)
    .documents(ROLE_UID)
    .findOne(documentId, { populate: ["permissions"] });
  if (!role) throw notFound("Role not found");
  return { ...role, permissions: toTree(knownPermissions(ctx), actionsOf(role)) };
}

/** Makes `wanted` the role's rights. Those that it loses go to the bin. */
export async function setPermissions(tx: Context, role: Entry, wanted: Iterable<string>): Promise<void> {
  const kept = new Set(wanted);
  const held = actionsOf(role);
  await refuseBeyondOwnRights(tx, [...held, ...kept]);
  const permissions = elevated(tx).documents(PERMISSION_UID);
  for (const { documentId, action } of role.permissions as Entry[])
    if (!kept.has(String(action))) await permissions.moveToBin(documentId);
  for (const action of kept)
    if (!held.has(action)) await permissions.create({ data: { action, role: role.documentId } });
  const changes = [
    ...[...held].filter((action) => !kept.has(action)).map((action) => `${action}: taken away`),
    ...[...kept].filter((action) => !held.has(action)).map((action) => `${action}: given`),
  ];
  if (changes.length > 0)
    await recordAudit(tx, { action: "role.update", subject: String(role.name), details: { changes } });
}

export async function addRole(tx: Context, data: Dictionary, permissions: Iterable<string>): Promise<void> {
  const role = await elevated(tx)
    .documents(ROLE_UID)
    .create({ data, populate: ["permissions"] });
  await setPermissions(tx, role, permissions);
}

export async function createRole(ctx: Context, input: Dictionary): Promise<void> {
  const { permissions = [], ...fields } = parseRole(input);
  const type = fields.type || toSlug(fields.name?.toLowerCase() ?? "").replaceAll("-", "_") || fields.name;
  await ctx.transaction((tx) => addRole(tx, { ...fields, type }, permissions));
}

/** Without `permissions` the rights stay as they are, where Strapi would take them all away. */
export async function updateRole(ctx: Context, documentId: string, input: Dictionary): Promise<void> {
  const { name, description, permissions } = parseRole(input);
  await ctx.transaction(async (tx) => {
    const role = await requireRole(tx, documentId);
    await setPermissions(tx, role, permissions ?? actionsOf(role));
    await elevated(tx).documents(ROLE_UID).update(documentId, { data: { name, description } });
  });
}

/** Its members have the Public role's rights until it is restored, or they are given another. */
export async function binRole(ctx: Context, documentId: string): Promise<void> {
  await ctx.transaction(async (tx) => {
    const role = await requireRole(tx, documentId);
    await refuseBeyondOwnRights(tx, actionsOf(role));
    await elevated(tx).documents(ROLE_UID).moveToBin(documentId);
  });
}
