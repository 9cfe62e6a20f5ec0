import { join } from "node:path";
import { insertInto, openSqlite, raw, sql, type Database, type Dictionary } from "@/lib/cms";

/** A row of one of Strapi's tables. */
export interface Holder {
  type: string;
  /** Its id there. */
  ref: string;
}

/** One version of one translation. */
export interface Row extends Holder {
  origin: string;
  document: string;
  /** Empty on a type without locales. */
  locale: string;
  live: 0 | 1;
  /** Scalars, timestamps and components, each of which has its `id`. */
  data: Dictionary;
}

/** From the end that owns the relation. */
export interface Link {
  from: Holder;
  field: string;
  to: Holder;
  position?: number | null | undefined;
  /** Its place in the list at the other end. */
  inversePosition?: number | null | undefined;
}

/** The row at the far end of a link. */
export interface Linked extends Pick<Row, "type" | "ref" | "locale" | "live"> {
  field: string;
  /** Null if the export lacks that row. */
  document: string | null;
  /** Whether the row's translation has a published version, be it this row or another. */
  isPublished: 0 | 1;
  inversePosition: number | null;
}

const TABLES = [
  `create table entries (type, ref, origin, document, locale, live, first, data, primary key (type, ref))`,
  `create index entries_by_document on entries (document, type, locale, live)`,
  `create table links (type, ref, field, position, target_type, target_ref, inverse_position)`,
  `create index links_from on links (type, ref, field)`,
  `create index links_to on links (target_type, target_ref)`,
];

const PAGE = 500;

const LINKED = raw(`l.field, e.document, e.locale, e.live, l.inverse_position as inversePosition,
  exists (select 1 from entries p where p.document = e.document and p.type = e.type and p.locale = e.locale and p.live)
    as isPublished`);

/** Padded, numeric ids sort as text in the order in which they were given out, as ObjectIds do. */
function sortable(ref: string): string {
  return ref.padStart(24, "0");
}

function parsed(row: Row): Row {
  return { ...row, data: JSON.parse(String(row.data)) };
}

/** An export's rows and links in a scratch database, where they can be joined in any order and in little memory. */
export class Stage {
  constructor(readonly db: Database) {}

  /** Answers false for a row that it already has. */
  async add({ data, ...row }: Row): Promise<boolean> {
    const ref = sortable(row.ref);
    const insert = insertInto("entries", { ...row, ref, first: ref, data: JSON.stringify(data) });
    return (await this.db.run(sql`${insert} on conflict do nothing`)) > 0;
  }

  async link({ from, field, to, position = null, inversePosition = null }: Link): Promise<void> {
    await this.db.run(sql`insert into links values
      (${from.type}, ${sortable(from.ref)}, ${field}, ${position}, ${to.type}, ${sortable(to.ref)}, ${inversePosition})`);
  }

  async unlink({ type, ref }: Holder, field: string): Promise<void> {
    await this.db.run(
      sql`delete from links where type = ${type} and ref = ${sortable(ref)} and field = ${field}`,
    );
  }

  async row({ type, ref }: Holder): Promise<Row | undefined> {
    const row = await this.db.get<Row>(
      sql`select * from entries where type = ${type} and ref = ${sortable(ref)}`,
    );
    return row && parsed(row);
  }

  /** The rows of each document, oldest first. */
  async *documents(type: string): AsyncGenerator<[Row, ...Row[]]> {
    for (let after: string | undefined = ""; after !== undefined;) {
      const page: Pick<Row, "ref" | "document">[] = await this.db.all(sql`
        select ref, document from entries where type = ${type} and ref > ${after} and ref = first order by ref limit ${PAGE}`);
      for (const { document } of page) {
        const rows = await this.db.all<Row>(sql`
          select * from entries indexed by entries_by_document where document = ${document} and type = ${type} order by ref`);
        yield rows.map(parsed) as [Row, ...Row[]];
      }
      after = page.at(-1)?.ref;
    }
  }

  /** In the order of each field. */
  linksFrom({ type, ref }: Holder): Promise<Linked[]> {
    return this.db.all(sql`
      select l.target_type as type, l.target_ref as ref, ${LINKED}
      from links l left join entries e on e.type = l.target_type and e.ref = l.target_ref
      where l.type = ${type} and l.ref = ${sortable(ref)} order by l.position nulls last, l.rowid`);
  }

  /** The rows of one type that link here, in the order of this end. */
  linksTo({ type, ref }: Holder, source: string): Promise<Linked[]> {
    return this.db.all(sql`
      select e.type, e.ref, ${LINKED}
      from links l indexed by links_to cross join entries e on e.type = l.type and e.ref = l.ref
      where l.target_type = ${type} and l.target_ref = ${sortable(ref)} and l.type = ${source}
      order by l.inverse_position nulls last, l.ref`);
  }

  /** For each document that several link to by one field, in one locale and version: where those stand. */
  async rivalsFor(type: string, field: string): Promise<string[]> {
    const rows = await this.db.all<{ origins: string }>(sql`
      select group_concat(e.origin, '; ') as origins from links l
      cross join entries e on e.type = l.type and e.ref = l.ref
      cross join entries t on t.type = l.target_type and t.ref = l.target_ref
      where l.type = ${type} and l.field = ${field}
      group by t.document, e.locale, e.live having count(distinct e.document) > 1`);
    return rows.map(({ origins }) => origins);
  }

  /** How many documents each type has. */
  async counts(): Promise<Map<string, number>> {
    const rows = await this.db.all<{ type: string; count: number }>(
      sql`select type, count(*) as count from entries where ref = first group by type`,
    );
    return new Map(rows.map(({ type, count }) => [type, count]));
  }

  async locales(): Promise<string[]> {
    const rows = await this.db.all<Row>(
      sql`select distinct locale from entries where locale <> '' order by 1`,
    );
    return rows.map(({ locale }) => locale);
  }
}

export async function withStage<Result>(
  folder: string,
  work: (stage: Stage) => Promise<Result>,
): Promise<Result> {
  const connection = openSqlite(join(folder, "stage.db"));
  try {
    return await connection.transaction(async (db) => {
      for (const statement of TABLES) await db.run(raw(statement));
      return work(new Stage(db));
    });
  } finally {
    await connection.close();
  }
}
