import type { Context } from "../context";
import { CmsError } from "../errors";
import { FILE_UID, type ContentType } from "../schema/model";
import { ownerKey, type Role } from "./actor";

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

/** `own` covers only the documents that the actor created. */
export type Reach = "all" | "own";
export type Rights = Partial<Record<Action, Reach>>;

/** Rights that a plugin adds to a role, by content type. */
export type Grants = Partial<Record<Role, Record<string, Rights>>>;

export const READ: Rights = { find: "all", findOne: "all" };
const EVERYTHING: Rights = Object.fromEntries(actions.map((action) => [action, "all"]));

function authorRights(type: ContentType): Rights {
  if (type.uid === FILE_UID) return { ...READ, create: "all", update: "own" };
  // Without drafts every write is live at once, which would be publishing.
  if (!type.drafts) return READ;
  return {
    ...READ,
    create: "all",
    readDrafts: "own",
    update: "own",
    bin: "own",
    readBin: "own",
    restore: "own",
  };
}

const rightsOfRole: Record<Role, (type: ContentType) => Rights> = {
  system: () => EVERYTHING,
  admin: () => EVERYTHING,
  editor: () => EVERYTHING,
  author: authorRights,
  "full-access": () => EVERYTHING,
  "read-only": () => ({ ...READ, readDrafts: "all" }),
  public: () => ({}),
};

export function reachOf({ actor, plugins }: Context, type: ContentType, action: Action): Reach | undefined {
  let reach = rightsOfRole[actor.role](type)[action];
  for (const { grants } of plugins) {
    if (reach !== "all") reach = grants?.[actor.role]?.[type.uid]?.[action] ?? reach;
  }
  return reach;
}

/** What a right over one document depends on. */
export interface Subject {
  _created_by: string;
  _state: string;
}

/** Without a subject, answers whether the actor may do this to any document at all. */
export function may(ctx: Context, type: ContentType, action: Action, subject?: Subject): boolean {
  const reach = reachOf(ctx, type, action);
  if (!reach || !subject) return Boolean(reach);
  if (reach === "own" && subject._created_by !== ownerKey(ctx.actor)) return false;
  // Binning or restoring a published document changes the live site.
  const changesLiveSite =
    (action === "bin" || action === "restore") && type.drafts && subject._state !== "draft";
  return !changesLiveSite || may(ctx, type, "publish", subject);
}

const verbs: Record<Action, string> = {
  find: "list",
  findOne: "read",
  readDrafts: "read the drafts of",
  create: "create",
  update: "edit",
  publish: "publish or unpublish",
  bin: "bin",
  readBin: "look in the bin for",
  restore: "restore",
  purge: "purge",
};

export function authorize(ctx: Context, type: ContentType, action: Action, subject?: Subject): void {
  if (may(ctx, type, action, subject)) return;
  const what = may(ctx, type, action) ? `this ${type.singular}` : type.route;
  throw new CmsError("ForbiddenError", `You may not ${verbs[action]} ${what}.`);
}
