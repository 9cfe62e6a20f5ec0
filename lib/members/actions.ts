import { PLUGIN_NAME } from "./schemas";

/** Strapi's controllers and actions, one for each route. */
export const routeActions = [
  "auth.callback",
  "auth.register",
  "auth.forgotPassword",
  "auth.resetPassword",
  "auth.changePassword",
  "auth.emailConfirmation",
  "auth.sendEmailConfirmation",
  "user.me",
  "user.count",
  "user.find",
  "user.findOne",
  "user.create",
  "user.update",
  "user.destroy",
  "role.find",
  "role.findOne",
  "role.createRole",
  "role.updateRole",
  "role.deleteRole",
  "permissions.getPermissions",
] as const;

/** Ours. Without `manage`, a member's `update` and `destroy` reach only their own account. */
const furtherActions = ["user.manage", "user.readBin", "user.restore", "user.purge"] as const;

export type RouteAction = (typeof routeActions)[number];
export type MemberAction = RouteAction | (typeof furtherActions)[number];

export function permissionOf(action: MemberAction): string {
  return `plugin::${PLUGIN_NAME}.${action}`;
}

/** Locales have no plugin of their own to declare this, and it is members' roles that are granted it. */
export const LIST_LOCALES = "plugin::i18n.locales.listLocales";

export const permissions = [...[...routeActions, ...furtherActions].map(permissionOf), LIST_LOCALES];
