import type { Context } from "../context";
import { sql } from "../database/sql";
import type { ContentType } from "../schema/model";
import type { Action } from "./actions";
import type { Role, StaffRole } from "./actor";

/** A right that is not about one content type, such as a move in a review. */
export interface NamedRight {
  /** An action string, such as `plugin::review.moves.approve`. */
  permission: string;
  group: string;
  label: string;
  /** Who has it until an admin says otherwise. Admins and full-access tokens always do. */
  heldBy: readonly Role[];
}

export const grantLevels = ["none", "own", "all"] as const;

/** How much of a right a role has. */
export type GrantLevel = (typeof grantLevels)[number];

/** Unlike Strapi's action strings, this tells every action apart: publishing is not editing. */
export function rightKey({ uid }: ContentType, action: Action): string {
  return `${uid}.${action}`;
}

export function namedRights({ plugins }: Context): NamedRight[] {
  return plugins.flatMap(({ rights = [] }) => rights);
}

/** Where an admin has changed a role from its defaults, by `rightKey` or action string. */
export async function editedRightsOf(ctx: Context, role: StaffRole): Promise<Map<string, GrantLevel>> {
  if (role === "admin") return new Map();
  const rows = await ctx.db.all<{ action: string; level: GrantLevel }>(
    sql`select action, level from masthead_staff_rights where role = ${role}`,
  );
  return new Map(rows.map(({ action, level }) => [action, level]));
}
