import { randomUUID } from "node:crypto";
import { markChanged, SITE_TAG, sql, type Context, type Entry } from "@/lib/cms";
import { asSystem } from "../acting";
import { ROLE_UID } from "../schemas";
import { stateOf } from "../state";

export const PUBLIC_ROLE = "public";

/** Every role's action strings, as they were at one version. */
export interface RightsSnapshot {
  version: string | undefined;
  byRole: Map<string, ReadonlySet<string>>;
  ofPublic: ReadonlySet<string>;
}

/** Undefined until the first role has been made. */
export async function rightsVersion(ctx: Context): Promise<string | undefined> {
  return (await ctx.db.get<{ version: string }>(sql`select version from masthead_member_rights`))?.version;
}

/** Makes every process read the roles again. Random, as a count would repeat after a rollback. */
export async function markRightsChanged(tx: Context): Promise<void> {
  await tx.db.run(sql`
    insert into masthead_member_rights (id, version) values (1, ${randomUUID()})
    on conflict (id) do update set version = excluded.version`);
  await markChanged(tx, SITE_TAG);
}

export function actionsOf(role: Entry): Set<string> {
  return new Set((role.permissions as Entry[]).map(({ action }) => String(action)));
}

async function currentRights(ctx: Context): Promise<RightsSnapshot> {
  const state = stateOf(ctx);
  const version = await rightsVersion(ctx);
  if (state.rights && state.rights.version === version) return state.rights;
  const roles = await asSystem(ctx)
    .documents(ROLE_UID)
    .findMany({ fields: ["type"], populate: { permissions: { fields: ["action"] } } });
  const visitors = roles.find(({ type }) => type === PUBLIC_ROLE);
  return (state.rights = {
    version,
    byRole: new Map(roles.map((role) => [role.documentId, actionsOf(role)])),
    ofPublic: visitors ? actionsOf(visitors) : new Set(),
  });
}

/** Visitors have the Public role's rights, and so does a member whose role is gone or in the bin. */
export async function permissionsOfRole(ctx: Context, role: Entry | null): Promise<ReadonlySet<string>> {
  const { byRole, ofPublic } = await currentRights(ctx);
  return (role && byRole.get(role.documentId)) ?? ofPublic;
}
