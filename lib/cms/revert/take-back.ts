import { setImmediate as letOthersRun } from "node:timers/promises";
import { authorizeAdmin } from "../access/rights";
import type { Context } from "../context";
import { identifier, sql } from "../database/sql";
import type { ContentType } from "../schema/model";
import { returnToEarlierBytes } from "./earlier-bytes";
import { trailsAmong, type Span, type Stored } from "./trail";
import { undo, wasBinnedBefore, wasMadeIn } from "./undo";

const PAGE_SIZE = 500;

/** All that one actor did to one translation. */
export interface Deed {
  type: ContentType;
  documentId: string;
  title: string | null;
  /** The actor made it or brought it back from the bin, so taking that back moves it to the bin. */
  isNew: boolean;
  isBinned: boolean;
  /** Someone else has saved it since. Their work stays in its history. */
  isEditedSince: boolean;
  /** Returns it to how it was before. Answers what could not be restored. Doing so twice changes nothing more. */
  takeBack(tx: Context): Promise<string[]>;
}

/** Reads a page at a time, so that an actor's writes may be any number. */
export async function* deedsOf(ctx: Context, span: Span, type: ContentType): AsyncGenerator<Deed> {
  authorizeAdmin(ctx);
  for (let after: number | undefined = 0; after !== undefined;) {
    const page: Pick<Stored, "id" | "documentId">[] = await ctx.db.all(sql`
      select distinct id, "documentId" from ${identifier(type.table)} where id > ${after} order by id limit ${PAGE_SIZE}`);
    for (const trail of await trailsAmong(ctx, span, type, page)) {
      const { documentId, row, saves } = trail;
      const latest = await ctx.db.get<{ id: number | null }>(sql`
        select max(id) as id from masthead_versions where entry_id = ${row?.id} and type = ${type.uid} and action <> 'publish'`);
      yield {
        ...{ type, documentId, title: row?.title ?? null },
        isNew: wasMadeIn(trail) || wasBinnedBefore(trail),
        isBinned: Boolean(row?._deleted_at),
        isEditedSince: saves !== undefined && (latest?.id ?? 0) > saves.lastId,
        async takeBack(tx) {
          const leftOut = await undo(tx, trail);
          await returnToEarlierBytes(tx, trail);
          if (!wasMadeIn(trail))
            for (const plugin of tx.plugins) await plugin.takeBackFigures?.(tx, type.uid, documentId, span);
          return leftOut.map(({ message }) => message);
        },
      };
    }
    after = page.at(-1)?.id;
    await letOthersRun();
  }
}
