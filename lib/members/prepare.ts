import { SetupError, type Context } from "@/lib/cms";
import { asSystem } from "./acting";
import { permissionOf, type MemberAction } from "./actions";
import { loadJwtKey } from "./auth/jwt-key";
import { PUBLIC_ROLE } from "./roles/current-rights";
import { addRole } from "./roles/roles";
import { PERMISSION_UID, ROLE_UID, USER_UID } from "./schemas";

/** Strapi's, in its order, so that they have the ids 1 and 2 that front ends count on. */
const firstRoles: { name: string; type: string; description: string; actions: MemberAction[] }[] = [
  {
    name: "Authenticated",
    type: "authenticated",
    description: "Default role given to authenticated user.",
    actions: ["user.me", "auth.changePassword"],
  },
  {
    name: "Public",
    type: PUBLIC_ROLE,
    description: "Default role given to unauthenticated user.",
    actions: [
      "auth.callback",
      "auth.register",
      "auth.forgotPassword",
      "auth.resetPassword",
      "auth.emailConfirmation",
      "auth.sendEmailConfirmation",
    ],
  },
];

const neededFields = {
  [USER_UID]: ["username", "email", "provider", "password", "confirmed", "blocked", "role"],
  [ROLE_UID]: ["name", "description", "type", "permissions", "users"],
  [PERMISSION_UID]: ["action", "role"],
};

function refuseIncompleteSchemas({ model }: Context): void {
  for (const [uid, names] of Object.entries(neededFields)) {
    const missing = names.filter((name) => !model.types.get(uid)?.fields.has(name));
    if (missing.length > 0) throw new SetupError(`The schema of ${uid} must keep ${missing.join(", ")}.`);
  }
}

/** True for good once it is, since the Public role cannot be deleted. */
async function hasRoles(ctx: Context): Promise<boolean> {
  return (await asSystem(ctx).documents(ROLE_UID).count()) > 0;
}

/** Runs whenever the site is opened. The first roles are made only once, so what is revoked stays revoked. */
export async function prepareMembers(ctx: Context): Promise<void> {
  refuseIncompleteSchemas(ctx);
  await loadJwtKey(ctx);
  if (await hasRoles(ctx)) return;
  await ctx.transaction(async (tx) => {
    if (await hasRoles(tx)) return;
    for (const { actions, ...role } of firstRoles) await addRole(tx, role, actions.map(permissionOf));
  });
}
