import type { Right } from "@/lib/client/studio/administration";

const MEMBERS = "plugin::users-permissions";

/** Plain words for the actions of the built-in routes. A project's own go by the names in its code. */
const ROUTES: Record<string, { title: string; actions: Record<string, string> }> = {
  [`${MEMBERS}.auth`]: {
    title: "Signing in",
    actions: {
      callback: "Sign in",
      register: "Register",
      forgotPassword: "Ask for a new password",
      resetPassword: "Set a forgotten password",
      changePassword: "Change their password",
      emailConfirmation: "Confirm their address",
      sendEmailConfirmation: "Ask to confirm it again",
    },
  },
  [`${MEMBERS}.user`]: {
    title: "Members’ accounts",
    actions: {
      me: "Read their own",
      count: "Count",
      find: "List",
      findOne: "Read",
      create: "Create",
      update: "Edit",
      destroy: "Bin",
      manage: "Edit and bin others’ too",
      readBin: "See the bin",
      restore: "Restore",
      purge: "Purge",
    },
  },
  [`${MEMBERS}.role`]: {
    title: "Members’ roles",
    actions: { find: "List", findOne: "Read", createRole: "Create", updateRole: "Edit", deleteRole: "Bin" },
  },
  [`${MEMBERS}.permissions`]: { title: "Rights", actions: { getPermissions: "List" } },
  "plugin::i18n.locales": { title: "Locales", actions: { listLocales: "List" } },
};

export function groupTitle(group: string): string {
  return ROUTES[group]?.title ?? group.replace(/^\w+::/, "").replace(".", " › ");
}

export function actionLabel({ group, action }: Right): string {
  const known = ROUTES[group]?.actions ?? {};
  return (Object.hasOwn(known, action) && known[action]) || action;
}
