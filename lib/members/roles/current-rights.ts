import { cachedLookup, type Context, type Entry } from "@/lib/cms";
import { asSystem } from "../acting";
import { RIGHTS_TYPES, ROLE_UID } from "../schemas";

export const PUBLIC_ROLE = "public";

export function actionsOf(role: Entry): Set<string> {
  return new Set((role.permissions as Entry[]).map(({ action }) => String(action)));
}

/** Every role's action strings. */
const currentRights = cachedLookup(RIGHTS_TYPES, async (ctx) => {
  const roles = await asSystem(ctx)
    .documents(ROLE_UID)
    .findMany({ fields: ["type"], populate: { permissions: { fields: ["action"] } } });
  const visitors = roles.find(({ type }) => type === PUBLIC_ROLE);
  return {
    byRole: new Map(roles.map((role) => [role.documentId, actionsOf(role)])),
    ofPublic: visitors ? actionsOf(visitors) : new Set<string>(),
  };
});

/** Visitors have the Public role's rights, and so does a member whose role is gone or in the bin. */
export async function permissionsOfRole(ctx: Context, role: Entry | null): Promise<ReadonlySet<string>> {
  const { byRole, ofPublic } = await currentRights(ctx, "all");
  return (role && byRole.get(role.documentId)) ?? ofPublic;
}
