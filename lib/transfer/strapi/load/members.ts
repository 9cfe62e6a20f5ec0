import _ from "lodash";
import { Documents, knownPermissions, type Context } from "@/lib/cms";
import { asText, type Note } from "../../source";
import { memberSettingsOf } from "../exported";
import type { Row } from "../stage/stage";
import { PERMISSION_UID, ROLE_UID } from "../uids";
import type { Adaptation, Adapter, Move } from "./move";

const PUBLIC = "public";
const REGISTER = "plugin::users-permissions.auth.register";

function controllerOf(action: string): string {
  return action.slice(0, action.lastIndexOf("."));
}

/** Codes from old mails have no date, and so cannot be given one to expire on. */
export function adaptMember({ data: { provider, password } }: Row, note: Note): Adaptation {
  if (!password && provider && provider !== "local")
    note(
      "access",
      `This member signed in through ${asText(provider)}, and needs “Forgot password” to get a password.`,
    );
  return { data: { resetPasswordToken: undefined, confirmationToken: undefined } };
}

export function noteMemberSettings({ run, exported }: Move): void {
  const { email_confirmation: confirms, default_role: role = "authenticated" } = memberSettingsOf(exported);
  const note = run.noteFor("members");
  if (confirms)
    note("access", "Strapi had members confirm their email. To keep that, set MEMBER_EMAIL_CONFIRMATION=on.");
  if (role !== "authenticated")
    note(
      "access",
      `Strapi gave new members the role ${asText(role)}. To keep that, set the option defaultRole.`,
    );
}

async function actionsOf({ stage, exported }: Move, role: Row): Promise<string[]> {
  const actions = new Set<string>();
  for (const link of await stage.linksTo(role, PERMISSION_UID))
    actions.add(asText((await stage.row(link))?.data.action));
  if (memberSettingsOf(exported).allow_register === false) actions.delete(REGISTER);
  return [...actions].sort();
}

/** Rights on types that the export knows nothing of are the site's own, and stay. */
async function setRights(
  { exported }: Move,
  tx: Context,
  role: string,
  wanted: string[],
): Promise<{ given: string[]; taken: string[] }> {
  const permissions = new Documents(tx, tx.documents(PERMISSION_UID).type);
  const held = await permissions.findMany({ filters: { role: { documentId: role } } });
  const isExported = (action: string): boolean =>
    action.startsWith("plugin::") || exported.schemas.has(controllerOf(action));
  const lost = held.filter(({ action }) => isExported(String(action)) && !wanted.includes(String(action)));
  const given = wanted.filter((action) => !held.some((permission) => permission.action === action));
  for (const { documentId } of lost) await permissions.moveToBin(documentId);
  for (const action of given) await permissions.create({ data: { action, role: role } });
  return { given, taken: lost.map(({ action }) => String(action)) };
}

/** A role joins the site's role of the same `type`, and has the rights that it had in Strapi. */
export function roleAdapter(move: Move, hasPermissions: boolean): Adapter {
  const { ctx } = move.run;
  // Strapi 3 stored actions in lower case.
  const known = new Map(knownPermissions(ctx).map((action) => [action.toLowerCase(), action]));
  return async (row) => {
    const [same] = await ctx.documents(ROLE_UID).findMany({ filters: { type: asText(row.data.type) } });
    const actions = await actionsOf(move, row);
    const wanted = _.uniq(actions.flatMap((action) => known.get(action.toLowerCase()) ?? []));
    const unknown = actions.filter((action) => !known.has(action.toLowerCase()));
    const who = row.data.type === PUBLIC ? "The public" : `The role ${asText(row.data.name)}`;
    return {
      documentId: same?.documentId,
      facts: wanted,
      async afterWrite(tx, documentId, note) {
        if (!hasPermissions)
          return note("access", `${who} keeps the rights that it has here, as the export holds none.`);
        const { given, taken } = await setRights(move, tx, documentId, wanted);
        for (const group of Object.values(_.groupBy(given, controllerOf)))
          note("access", `${who} may now use ${group.join(", ")}.`);
        if (taken.length > 0) note("access", `${who} may no longer use ${taken.join(", ")}.`);
        if (unknown.length > 0)
          note("access", `${who} had actions that this site does not have: ${unknown.join(", ")}.`);
      },
    };
  };
}
