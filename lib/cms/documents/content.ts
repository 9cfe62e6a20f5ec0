import type { Database } from "../database/database";
import { identifier, raw, sql } from "../database/sql";
import { coerce } from "../fields/scalars";
import { decodeScalars, selectScalars } from "../query/select";
import {
  holdsLinks,
  scalarsOf,
  type Attribute,
  type ComponentField,
  type ComponentType,
  type Shape,
} from "../schema/model";
import type { Dictionary } from "../values";

/**
 * Everything that one version holds, by field name: a scalar as the API gives it, links as a list of
 * document ids (binned ones included), components as a list of items. Every write loads this, changes
 * it and stores it, and publishing stores the draft's in the published row.
 */
export type Content = Dictionary;

export interface ComponentItem {
  component: ComponentType;
  /** Null until it is stored; then shared by the item's draft and published copies. */
  id: number | null;
  content: Content;
  /** A row that holds it, from which a new copy takes the values of retired fields. */
  storedIn?: Holder;
}

export function linksIn(content: Content, { name }: Attribute): string[] {
  return content[name] as string[];
}

export function itemsIn(content: Content, { name }: Attribute): ComponentItem[] {
  return content[name] as ComponentItem[];
}

/** The attributes that a version stores itself. A `mappedBy` field's links belong to the other end. */
export function ownAttributes(shape: Shape): Attribute[] {
  return shape.attributes.filter((field) => !(field.kind === "link" && field.inverse));
}

export function defaultContent(shape: Shape): Content {
  const defaultOf = (field: Attribute): unknown =>
    field.kind === "scalar" ? coerce(field.type, field.rules.default ?? null) : [];
  return Object.fromEntries(ownAttributes(shape).map((field) => [field.name, defaultOf(field)]));
}

/** A stored row. Components have no `_draft`: each version has its own. */
export interface Holder {
  _row: number;
  id: number;
  _draft?: 0 | 1;
}

export function componentRows(
  db: Database,
  shape: Shape,
  owner: Holder,
  field: ComponentField,
  component: ComponentType,
): Promise<(Holder & { _position: number })[]> {
  return db.all(sql`
    select _row, id, _position from ${identifier(component.table)}
    where _owner = ${owner._row} and _owner_type = ${shape.uid} and _field = ${field.name}`);
}

async function loadItems(
  db: Database,
  shape: Shape,
  owner: Holder,
  field: ComponentField,
): Promise<ComponentItem[]> {
  const placed: [position: number, item: ComponentItem][] = [];
  for (const component of field.components) {
    for (const row of await componentRows(db, shape, owner, field, component)) {
      const content = await loadContent(db, component, row);
      placed.push([row._position, { component, id: row.id, content, storedIn: row }]);
    }
  }
  return placed.sort(([a], [b]) => a - b).map(([, item]) => item);
}

export async function loadContent(db: Database, shape: Shape, row: Holder): Promise<Content> {
  const scalars = scalarsOf(shape);
  const stored = await db.get<object>(
    sql`select ${selectScalars("t", scalars, ["_row"])} from ${identifier(shape.table)} t where _row = ${row._row}`,
  );
  const content = decodeScalars(stored ?? {}, scalars);
  for (const field of ownAttributes(shape)) {
    if (field.kind === "component") content[field.name] = await loadItems(db, shape, row, field);
    if (!holdsLinks(field)) continue;
    const links = await db.all<{ target: string }>(sql`
      select target from ${identifier(field.relation.table)}
      where source = ${row._row} and draft = ${raw(String(row._draft ?? 0))} order by position`);
    content[field.name] = links.map(({ target }) => target);
  }
  return content;
}

/** The content as plain data, in the form that a write takes. Components lose their ids. */
export function toData(
  shape: Shape,
  content: Content,
  keeps: (field: Attribute) => boolean = () => true,
): Dictionary {
  const valueOf = (field: Attribute): unknown => {
    if (field.kind === "scalar") return content[field.name];
    const values = holdsLinks(field)
      ? linksIn(content, field)
      : itemsIn(content, field).map((item) => ({
          ...(field.zone && { __component: item.component.uid }),
          ...toData(item.component, item.content, keeps),
        }));
    return field.many ? values : (values[0] ?? null);
  };
  return Object.fromEntries(
    ownAttributes(shape)
      .filter(keeps)
      .map((field) => [field.name, valueOf(field)]),
  );
}
