import { ownerKey } from "../access/actor";
import { reachOf, type Reach } from "../access/rights";
import { noteRead } from "../cache/collect-tags";
import type { Context } from "../context";
import { column, identifier, raw, sql, type Sql } from "../database/sql";
import { isLocalized, type Shape } from "../schema/model";
import { RETIRED_STAGE } from "../storage/stored-model";
import { ALL_LOCALES, type Query, type Step } from "./query";

// Every read takes its rows from `rootRows` or `hop`. That is what enforces the bin, drafts, locales
// and ownership: no caller adds a condition of its own for them. It is also how an answer gets its cache tags.

/** What a statement is being compiled for, at one depth of its nesting. */
export interface View {
  ctx: Context;
  draft: boolean;
  /** The locale that related entries must have: a value, or a column of an outer row. */
  locale: Sql;
  depth: number;
}

export function aliasOf({ depth }: View): string {
  return `t${depth}`;
}

export function viewOf(ctx: Context, { draft, locale }: Pick<Query, "draft" | "locale">): View {
  return { ctx, draft, depth: 0, locale: sql`${locale === ALL_LOCALES ? ctx.settings.locales[0] : locale}` };
}

interface Root {
  view: View;
  conditions: Sql[];
  /** The conditions on `masthead_tallies` that count the same rows, if any do. */
  tallied: Sql[] | null;
}

/** The conditions on the rows that a query starts from, and the view from those rows. */
export function rootRows(ctx: Context, query: Query): Root {
  const { type, inBin, states } = query;
  const view = viewOf(ctx, query);
  const alias = aliasOf(view);
  const draft = query.draft && type.drafts;
  noteRead(ctx.actor, type, !query.draft && !inBin && !states && !query.withEditorial);

  const version = [raw(`${alias}._draft = ${Number(draft)}`)];
  if (type.localized && query.locale === ALL_LOCALES) view.locale = column(alias, "locale");
  else if (type.localized) version.push(sql`${column(alias, "locale")} = ${query.locale}`);

  const narrower = states ? [ctx.db.dialect.isIn(column(alias, "_state"), states)] : [];
  const right = inBin ? "readBin" : (draft || states) && "readDrafts";
  if (right && reachOf(ctx, type, right) !== "all") {
    narrower.push(sql`${column(alias, "_created_by")} = ${ownerKey(ctx.actor)}`);
  }
  return {
    view,
    conditions: [raw(`${alias}._deleted_at is ${inBin ? "not " : ""}null`), ...version, ...narrower],
    tallied: inBin || narrower.length > 0 ? null : version,
  };
}

function draftsSeen({ ctx, draft }: View, type: Shape): Reach | undefined {
  return draft && type.kind !== "component" && type.drafts ? reachOf(ctx, type, "readDrafts") : undefined;
}

/** Where the caller may not see a related document's draft, they get its published version. */
function liveRows(view: View, type: Shape): Sql {
  const alias = aliasOf(view);
  const seen = draftsSeen(view, type);
  const stage =
    seen === "own"
      ? sql`case when ${column(alias, "_created_by")} = ${ownerKey(view.ctx.actor)} then 1 else 0 end`
      : raw(seen ? "1" : "0");
  return sql`${column(alias, "_deleted_at")} is null and ${column(alias, "_draft")} = ${stage}`;
}

/** How to reach the entries on the far side of a step. */
export interface Hop {
  view: View;
  tables: Sql[];
  conditions: Sql[];
  /** An entry belongs to the outer row whose column `parentKey` equals `childKey`. */
  parentKey: "_row" | "documentId";
  childKey: Sql;
  /** The order in which they were linked. */
  position: Sql;
}

export function hop(outer: View, { from, field, to }: Step): Hop {
  const view = { ...outer, depth: outer.depth + 1 };
  const alias = aliasOf(view);
  const at = (name: string): Sql => column(alias, name);
  const table = sql`${identifier(to.table)} ${raw(alias)}`;
  noteRead(view.ctx.actor, to, !view.draft);

  if (field.kind === "component") {
    const conditions = [sql`${at("_owner_type")} = ${from.uid} and ${at("_field")} = ${field.name}`];
    return {
      view,
      tables: [table],
      conditions,
      parentKey: "_row",
      childKey: at("_owner"),
      position: at("_position"),
    };
  }
  const conditions = [liveRows(view, to)];
  if (field.kind === "localizations") {
    conditions.push(sql`${at("locale")} <> ${outer.locale}`);
    const inner = { ...view, locale: at("locale") };
    return {
      view: inner,
      tables: [table],
      conditions,
      parentKey: "documentId",
      childKey: at("documentId"),
      position: at("id"),
    };
  }

  const { relation } = field;
  const inverse = field.kind === "link" && field.inverse;
  const link = (name: string): Sql => column(`l${view.depth}`, name);
  conditions.push(
    inverse ? sql`${at("_row")} = ${link("source")}` : sql`${at("documentId")} = ${link("target")}`,
  );
  if (isLocalized(to)) conditions.push(sql`${at("locale")} = ${outer.locale}`);
  if (relation.bothStages) {
    const stage = inverse ? raw(draftsSeen(outer, from) ? "1" : "0") : at("_draft");
    conditions.push(sql`${link("draft")} = ${stage}`);
  } else conditions.push(sql`${link("draft")} < ${raw(String(RETIRED_STAGE))}`);
  return {
    view,
    tables: [sql`${identifier(relation.table)} ${raw(`l${view.depth}`)}`, table],
    conditions,
    parentKey: inverse ? "documentId" : "_row",
    childKey: link(inverse ? "target" : "source"),
    position: link(inverse ? "inverse_position" : "position"),
  };
}
