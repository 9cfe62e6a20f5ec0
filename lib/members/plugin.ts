import {
  actions,
  READ,
  type Context,
  type Dictionary,
  type DocumentEvent,
  type PendingSave,
} from "@/lib/cms";
import { guardAccountSave, guardAccountWrite } from "./accounts/guard";
import { afterAccountWrite, beforeAccountSave } from "./accounts/hooks";
import { isOutsider } from "./acting";
import { permissions } from "./actions";
import { CODE_COURIER, deliverCodeMail } from "./auth/code-mail";
import { parseOptions, type MemberOverrides } from "./options";
import { afterRightsWrite } from "./roles/hooks";
import { contentTypes, PERMISSION_UID, PLUGIN_NAME, RIGHTS_TYPES, ROLE_UID, USER_UID } from "./schemas";
import type { MembersPlugin } from "./state";
import { createMemberTables } from "./tables";

interface Setup {
  dataDir: string;
  /** `users-permissions.config` of a project's `config/plugins`. */
  options?: unknown;
  overrides?: MemberOverrides;
}

const NOTHING = Object.fromEntries(actions.map((action) => [action, false as const]));
const CLOSED = { [USER_UID]: NOTHING, [ROLE_UID]: NOTHING, [PERMISSION_UID]: NOTHING };

async function beforeSave(tx: Context, save: PendingSave): Promise<Dictionary> {
  if (save.uid !== USER_UID) return save.data;
  const data = isOutsider(tx) ? await guardAccountSave(tx, save) : save.data;
  return beforeAccountSave(tx, { ...save, data });
}

async function afterWrite(tx: Context, event: DocumentEvent): Promise<void> {
  if (RIGHTS_TYPES.includes(event.uid)) await afterRightsWrite(tx, event);
  if (event.uid !== USER_UID) return;
  if (isOutsider(tx)) await guardAccountWrite(tx, event);
  await afterAccountWrite(tx, event);
}

/** Strapi's users and permissions. Call `prepareMembers` once the engine is open. */
export function members({ dataDir, options, overrides = {} }: Setup): MembersPlugin {
  return {
    name: PLUGIN_NAME,
    members: { dataDir, options: parseOptions(options, overrides) },
    contentTypes,
    uidColumns: [{ table: "up_permissions", column: "action" }],
    permissions,
    rightsTypes: RIGHTS_TYPES,
    // Accounts and rights are for admins. An editor reads members, to link content to them.
    grants: { author: CLOSED, editor: { ...CLOSED, [USER_UID]: { ...NOTHING, ...READ } } },
    migrations: [{ name: "codes-and-cutoffs", up: createMemberTables }],
    couriers: { [CODE_COURIER]: deliverCodeMail },
    beforeSave,
    afterWrite,
  };
}
