import type { Database } from "../database/database";
import { identifier, sql, type Sql } from "../database/sql";
import type { Issue, Path } from "../errors";
import { issueAt } from "../fields/constraints";
import { encode } from "../fields/scalars";
import { scalarsOf, type Attribute, type ComponentType, type Shape } from "../schema/model";
import { groupBy } from "../values";
import { itemsIn, type Content } from "./content";
import type { Claimant } from "./unique";

/** Everything at one place of the schema: this document's items, and a query for other documents' rows. */
interface Place<Of extends Shape> {
  shape: Of;
  own: { content: Content; path: Path }[];
  otherRows: Sql;
}

function placesWithin(outer: Place<Shape>, fields: readonly Attribute[]): Place<ComponentType>[] {
  return fields.flatMap((field) => {
    if (field.kind !== "component") return [];
    const items = outer.own.flatMap(({ content, path }) =>
      itemsIn(content, field).map((item, index) => ({
        ...item,
        path: [...path, field.name, ...(field.many ? [index] : [])],
      })),
    );
    return [...groupBy(items, (item) => item.component)].flatMap(([shape, own]) => {
      const otherRows = sql`select _row from ${identifier(shape.table)}
        where _owner_type = ${outer.shape.uid} and _field = ${field.name} and _owner in (${outer.otherRows})`;
      const place = { shape, own, otherRows };
      return [place, ...placesWithin(place, shape.attributes)];
    });
  });
}

async function issuesAt(db: Database, { shape, own, otherRows }: Place<ComponentType>): Promise<Issue[]> {
  const issues: Issue[] = [];
  for (const { name, column, type } of scalarsOf(shape).filter(({ unique }) => unique !== "none")) {
    for (const [value, holders] of groupBy(own, ({ content }) => encode(type, content[name]))) {
      if (value === null || value === "") continue;
      const isTaken =
        holders.length > 1 ||
        (await db.get(sql`select 1 from ${identifier(shape.table)}
          where ${identifier(column)} = ${value} and _row in (${otherRows}) limit 1`));
      if (isTaken) issues.push(...holders.map(({ path }) => issueAt([...path, name], "must be unique")));
    }
  }
  return issues;
}

/**
 * As in Strapi, a component's unique value is so among the published items at the same place of the same
 * type and locale. No index can say that, but writes take turns, so looking first is enough.
 */
export async function uniqueIssuesInComponents(
  db: Database,
  { type, documentId, locale }: Claimant,
  fields: readonly Attribute[],
  content: Content,
): Promise<Issue[]> {
  const otherRows = sql`select _row from ${identifier(type.table)}
    where _draft = 0 and locale = ${locale} and _deleted_at is null and "documentId" <> ${documentId}`;
  const issues: Issue[] = [];
  for (const place of placesWithin({ shape: type, own: [{ content, path: [] }], otherRows }, fields))
    issues.push(...(await issuesAt(db, place)));
  return issues;
}
