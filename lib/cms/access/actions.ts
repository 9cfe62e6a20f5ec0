import type { Context } from "../context";
import { invalid } from "../errors";
import { FILE_UID, isApiType, type ContentType, type Model } from "../schema/model";
import { namedRights } from "./role-rights";

export const actions = [
  "find",
  "findOne",
  "readDrafts",
  "create",
  "update",
  "publish",
  "bin",
  "readBin",
  "restore",
  "purge",
] as const;

export type Action = (typeof actions)[number];

type Names = Partial<Record<Action, string>>;

const FILE_CONTROLLER = "plugin::upload.content-api";

// Strapi has no action for publishing: whoever may update may publish.
const strapiNames: Names = { publish: "update", bin: "delete" };

/** Strapi's own plugins name their controllers' actions as they please. */
const namesByType: Record<string, Names> = {
  [FILE_UID]: { create: "upload", update: "upload", publish: "upload", bin: "destroy" },
  "plugin::users-permissions.user": { bin: "destroy" },
  "plugin::users-permissions.role": {
    create: "createRole",
    update: "updateRole",
    publish: "updateRole",
    bin: "deleteRole",
  },
};

/** The action string that grants `action` on a type, such as `api::article.article.delete` for `bin`. */
export function permissionFor({ uid }: Pick<ContentType, "uid">, action: Action): string {
  const name = namesByType[uid]?.[action] ?? strapiNames[action] ?? action;
  return `${uid === FILE_UID ? FILE_CONTROLLER : uid}.${name}`;
}

function controllerOf(permission: string): string {
  return permission.slice(0, permission.lastIndexOf("."));
}

export function typeOfPermission(model: Model, permission: string): ContentType | undefined {
  const controller = controllerOf(permission);
  return model.types.get(controller === FILE_CONTROLLER ? FILE_UID : controller);
}

/** A single type is read with `find`, and made with `update`. */
export function actionsOn({ kind }: ContentType): Action[] {
  return actions.filter((action) => kind !== "singleType" || (action !== "findOne" && action !== "create"));
}

/** Every action string that can be granted: those of the types with routes, and those that plugins declare. */
export function knownPermissions(ctx: Context): string[] {
  const { model, plugins } = ctx;
  const ofTypes = [...model.types.values()]
    .filter((type) => isApiType(type) || type.uid === FILE_UID)
    .flatMap((type) => actionsOn(type).map((action) => permissionFor(type, action)));
  const ofRoutes = plugins.flatMap((plugin) => plugin.permissions ?? []);
  return [...new Set([...ofTypes, ...ofRoutes, ...namedRights(ctx).map(({ permission }) => permission)])];
}

/** A misspelt action would grant nothing, and nobody would know why. */
export function refuseUnknownPermissions(ctx: Context, permissions: readonly string[]): void {
  const known = knownPermissions(ctx);
  const unknown = permissions.find((permission) => !known.includes(permission));
  if (unknown === undefined) return;
  const siblings = known.filter((permission) => controllerOf(permission) === controllerOf(unknown));
  const hint =
    siblings.length > 0
      ? `${controllerOf(unknown)} has ${siblings.map((sibling) => sibling.split(".").at(-1)).join(", ")}.`
      : "`masthead role actions` lists them all.";
  throw invalid(`There is no action ${unknown}. ${hint}`);
}
