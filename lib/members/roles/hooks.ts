import { CmsError, type Context, type DocumentEvent } from "@/lib/cms";
import { asSystem, isOutsider } from "../acting";
import { ROLE_UID } from "../schemas";
import { PUBLIC_ROLE } from "./current-rights";

async function isBinnedPublicRole(tx: Context, documentId: string): Promise<boolean> {
  const { entries } = await asSystem(tx)
    .documents(ROLE_UID)
    .findInBin({ filters: { documentId, type: PUBLIC_ROLE } });
  return entries.length > 0;
}

/** Runs for every write of a role or a permission. */
export async function afterRightsWrite(
  tx: Context,
  { uid, documentId, action }: DocumentEvent,
): Promise<void> {
  // A plain write could link the writer, or more rights, to a role. The roles routes check what they are given.
  if (isOutsider(tx)) throw new CmsError("ForbiddenError", "Roles are changed through the roles routes.");
  if (uid === ROLE_UID && action === "bin" && (await isBinnedPublicRole(tx, documentId)))
    throw new CmsError("ApplicationError", "Cannot delete public role");
}
