export const USER_UID = "plugin::users-permissions.user";
export const ROLE_UID = "plugin::users-permissions.role";
export const PERMISSION_UID = "plugin::users-permissions.permission";
export const FOLDER_UID = "plugin::upload.folder";
export const LOCALE_UID = "plugin::i18n.locale";

export function isComponentUid(uid: string): boolean {
  return !uid.includes("::");
}

/** A type or a component of the project's own, rather than of Strapi or a plugin. */
export function isProjectUid(uid: string): boolean {
  return uid.startsWith("api::") || isComponentUid(uid);
}
