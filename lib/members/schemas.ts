import type { ContentTypeSchema, SchemaSource } from "@/lib/cms";

export const PLUGIN_NAME = "users-permissions";
export const USER_UID = "plugin::users-permissions.user";
export const ROLE_UID = "plugin::users-permissions.role";
export const PERMISSION_UID = "plugin::users-permissions.permission";
export const RIGHTS_TYPES = [ROLE_UID, PERMISSION_UID];

// Strapi's tables and fields, so that a project's extension of a schema replaces it cleanly.
const schemas: Record<string, ContentTypeSchema> = {
  [USER_UID]: {
    collectionName: "up_users",
    info: { singularName: "user", pluralName: "users", displayName: "User" },
    attributes: {
      username: { type: "string", required: true, unique: true, minLength: 3 },
      email: { type: "email", required: true, unique: true, minLength: 6 },
      provider: { type: "string", searchable: false },
      password: { type: "password", private: true, minLength: 6 },
      resetPasswordToken: { type: "string", private: true },
      confirmationToken: { type: "string", private: true },
      confirmed: { type: "boolean", default: false },
      blocked: { type: "boolean", default: false },
      role: { type: "relation", relation: "manyToOne", target: ROLE_UID, inversedBy: "users" },
    },
  },
  [ROLE_UID]: {
    collectionName: "up_roles",
    info: { singularName: "role", pluralName: "roles", displayName: "Role" },
    attributes: {
      name: { type: "string", required: true, minLength: 3 },
      description: { type: "string" },
      type: { type: "string", unique: true },
      permissions: { type: "relation", relation: "oneToMany", target: PERMISSION_UID, mappedBy: "role" },
      users: { type: "relation", relation: "oneToMany", target: USER_UID, mappedBy: "role" },
    },
  },
  [PERMISSION_UID]: {
    collectionName: "up_permissions",
    info: { singularName: "permission", pluralName: "permissions", displayName: "Permission" },
    attributes: {
      action: { type: "string", required: true },
      role: { type: "relation", relation: "manyToOne", target: ROLE_UID, inversedBy: "permissions" },
    },
  },
};

export const contentTypes: SchemaSource[] = Object.entries(schemas).map(([uid, schema]) => ({
  uid,
  origin: "the members plugin",
  schema,
}));
