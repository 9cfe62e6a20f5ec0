import type { ActorRef } from "../access/actor";
import type { Context } from "../context";
import { sql } from "../database/sql";
import type { Paging } from "../query/query";
import { isReadable } from "../query/readable";
import type { ComponentField, Shape } from "../schema/model";
import { isDictionary, type Dictionary } from "../values";
import type { History } from "./open-history";
import type { VersionAction } from "./record-version";
import { isVersioned } from "./versioned";

export interface Version {
  id: number;
  createdAt: string;
  actor: ActorRef;
  via: string;
  action: VersionAction;
  /** Whether this version went live. */
  published: boolean;
  data: Dictionary;
}

type StoredVersion = Omit<Version, "actor" | "published" | "data"> & {
  actor: string;
  published: number;
  data: string;
};

function readableItem(ctx: Context, field: ComponentField, item: unknown): unknown {
  if (Array.isArray(item)) return item.map((inner) => readableItem(ctx, field, inner));
  if (!isDictionary(item)) return item;
  const component = field.components.find(({ uid }) => !field.zone || uid === item.__component);
  return {
    ...(field.zone && { __component: item.__component }),
    ...(component && readableData(ctx, component, item)),
  };
}

function readableData(ctx: Context, shape: Shape, data: Dictionary): Dictionary {
  const fields = shape.attributes.filter(
    (field) => Object.hasOwn(data, field.name) && isVersioned(field) && isReadable(ctx, field),
  );
  return Object.fromEntries(
    fields.map((field) => [
      field.name,
      field.kind === "component" ? readableItem(ctx, field, data[field.name]) : data[field.name],
    ]),
  );
}

/** Newest first. */
export async function listVersions(
  { ctx, type, working }: History,
  paging: Paging,
): Promise<{ versions: Version[]; total: number }> {
  const source = sql`from masthead_versions where entry_id = ${working.id} and type = ${type.uid}`;
  const counted = await ctx.db.get<{ total: number }>(sql`select count(*) as total ${source}`);
  const rows = await ctx.db.all<StoredVersion>(sql`
    select id, created_at as "createdAt", actor, via, action, published, data ${source}
    order by id desc limit ${paging.limit} offset ${paging.offset}`);
  const versions = rows.map((row) => ({
    ...row,
    actor: JSON.parse(row.actor) as ActorRef,
    published: row.published === 1,
    data: readableData(ctx, type, JSON.parse(row.data) as Dictionary),
  }));
  return { versions, total: counted?.total ?? 0 };
}
