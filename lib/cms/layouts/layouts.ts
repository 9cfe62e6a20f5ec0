import { parseForm } from "../access/parse-form";
import { reachOf } from "../access/rights";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { CmsError, invalid, invalidKey, notFound } from "../errors";
import type { Plugin } from "../plugin";
import { shapesWithin } from "../schema/shapes-within";
import type { Shape } from "../schema/model";
import { layoutFormat, type Layout } from "./layout";

export const layouts: Plugin = {
  name: "layouts",
  uidColumns: [{ table: "masthead_layouts", column: "uid" }],
  migrations: [
    {
      name: "layouts",
      up: (db) => db.run(sql`create table masthead_layouts (uid text primary key, layout text not null)`),
    },
  ],
};

/** By uid: what was stored, or else what a plugin suggests. A layout may name fields that have gone since. */
export async function readLayouts({ db, plugins }: Context): Promise<Map<string, Layout>> {
  const stored = await db.all<{ uid: string; layout: string }>(sql`select uid, layout from masthead_layouts`);
  return new Map([
    ...plugins.flatMap((plugin) => Object.entries(plugin.layouts ?? {})),
    ...stored.map(({ uid, layout }): [string, Layout] => [uid, JSON.parse(layout)]),
  ]);
}

/** A layout is everyone's, so it takes the right to edit everyone's documents of a type that shows it. */
export function mayConfigure(ctx: Context, shape: Shape): boolean {
  return [...ctx.model.types.values()].some(
    (type) => reachOf(ctx, type, "update") === "all" && shapesWithin(type).includes(shape),
  );
}

function checkLayout(shape: Shape, input: unknown): Layout {
  const layout = parseForm(layoutFormat, input);
  const lists = { fields: layout.fields.map(({ name }) => name), columns: layout.columns ?? [] };
  for (const [list, names] of Object.entries(lists)) {
    const unknown = names.find((name) => !shape.fields.has(name));
    if (unknown !== undefined) throw invalidKey(unknown, list);
    if (new Set(names).size < names.length) throw invalid(`${list} names a field twice.`);
  }
  const secret = lists.columns.find((name) => shape.fields.get(name)?.private);
  if (secret !== undefined) throw invalid(`${secret} is private, so it cannot be a column.`);
  return layout;
}

/** Null returns to the default. */
export async function setLayout(ctx: Context, uid: string, input: unknown): Promise<void> {
  const shape = ctx.model.types.get(uid) ?? ctx.model.components.get(uid);
  if (!shape) throw notFound(`There is no content type or component ${uid}.`);
  if (!mayConfigure(ctx, shape)) throw new CmsError("ForbiddenError", "You may not change this layout.");
  const layout = input === null ? null : JSON.stringify(checkLayout(shape, input));
  await ctx.transaction(async (tx) => {
    const replaced = await tx.db.get<{ layout: string }>(
      sql`delete from masthead_layouts where uid = ${uid} returning layout`,
    );
    // A layout has no history, so the log keeps what it was, for reverting.
    const previous: unknown = JSON.parse(replaced?.layout ?? "null");
    await recordAudit(tx, { action: "layout.update", subject: uid, details: { previous } });
    if (layout) await tx.db.run(sql`insert into masthead_layouts (uid, layout) values (${uid}, ${layout})`);
  });
}
