import { notFound, refuseUnknownPermissions, type Context, type Entry } from "@/lib/cms";
import { actionsOf } from "./current-rights";
import { findRole, listRoles, setPermissions } from "./roles";

async function roleNamed(ctx: Context, name: string): Promise<Entry> {
  const role = (await findRole(ctx, { type: name })) ?? (await findRole(ctx, { name: { $eqi: name } }));
  if (role) return role;
  const types = (await listRoles(ctx)).map(({ type }) => type);
  throw notFound(`There is no role ${name}. The roles are ${types.join(", ")}.`);
}

/** `name` is a role's type or its name. Answers the actions that it did not have before. */
export function grantToRole(ctx: Context, name: string, permissions: readonly string[]): Promise<string[]> {
  return ctx.transaction(async (tx) => {
    const role = await roleNamed(tx, name);
    const held = actionsOf(role);
    const added = [...new Set(permissions)].filter((permission) => !held.has(permission));
    refuseUnknownPermissions(tx, added);
    await setPermissions(tx, role, [...held, ...added]);
    return added;
  });
}

/** Answers the actions that it had. One that no longer exists can still be revoked. */
export function revokeFromRole(
  ctx: Context,
  name: string,
  permissions: readonly string[],
): Promise<string[]> {
  return ctx.transaction(async (tx) => {
    const role = await roleNamed(tx, name);
    const kept = actionsOf(role);
    refuseUnknownPermissions(
      tx,
      permissions.filter((permission) => !kept.has(permission)),
    );
    const removed = permissions.filter((permission) => kept.delete(permission));
    await setPermissions(tx, role, kept);
    return removed;
  });
}
