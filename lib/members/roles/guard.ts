import { CmsError, type Context } from "@/lib/cms";
import { findMember } from "../accounts/find-member";
import { isOutsider } from "../acting";
import { permissionsOfRole } from "./current-rights";

/** A member may hand out, or take charge of, only rights that they or any visitor already have. */
export async function refuseBeyondOwnRights(tx: Context, permissions: Iterable<string>): Promise<void> {
  if (!isOutsider(tx)) return;
  const self = tx.actor.kind === "member" ? await findMember(tx, { id: tx.actor.id }) : undefined;
  const held = [await permissionsOfRole(tx, self?.role ?? null), await permissionsOfRole(tx, null)];
  if ([...permissions].every((permission) => held.some((set) => set.has(permission)))) return;
  throw new CmsError("ForbiddenError", "That role has rights that you do not have.");
}
