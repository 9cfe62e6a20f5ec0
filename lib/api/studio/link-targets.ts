import type { ContentType, Context, Dictionary, Entry } from "@/lib/cms";
import type { Routes } from "../call";
import { needs } from "../rights";
import { typeOf } from "./type-param";
import { visibleStatuses } from "./visible-statuses";

const MOST_SHOWN = 20;

interface Matches {
  entries: Entry[];
  total: number;
}

function distinct(entries: Entry[]): Entry[] {
  return entries.filter((entry, index) => entries.findIndex(({ id }) => id === entry.id) === index);
}

async function findMatches(ctx: Context, type: ContentType, query: Dictionary): Promise<Matches> {
  const uids = type.attributes.filter(
    (field) => field.kind === "scalar" && field.type === "uid" && !field.private,
  );
  const fields = [type.titleField?.name ?? "id", ...uids.map(({ name }) => name)];
  const shared = { ...query, fields, withEditorial: true, pagination: { pageSize: MOST_SHOWN } };
  const pages = await Promise.all(
    visibleStatuses(ctx, type).map((status) => ctx.documents(type.uid).findPage({ ...shared, status })),
  );
  return {
    entries: distinct(pages.flatMap(({ entries }) => entries)),
    total: Math.max(...pages.map(({ pagination }) => pagination.total ?? 0)),
  };
}

/** A short list, however many documents there are. One with exactly this name is always in it, and comes first. */
async function findTargets(
  ctx: Context,
  type: ContentType,
  words: string,
  locale?: string,
): Promise<Dictionary> {
  const title = type.titleField?.name;
  const find = (query: Dictionary): Promise<Matches> => findMatches(ctx, type, { ...query, locale });
  const answer = ({ entries, total }: Matches, exact: Entry[] = []): Dictionary => {
    const targets = distinct([...exact, ...entries]);
    return { targets, more: Math.max(0, total - targets.length), exact: exact.length > 0 };
  };
  if (!words) return answer(await find({ sort: title ?? "id" }));
  if (!title) return answer(await find({ _q: words }));

  const containing = await find({ filters: { [title]: { $containsi: words } }, sort: title });
  if (containing.total > 0)
    return answer(containing, (await find({ filters: { [title]: { $eqi: words } } })).entries);
  // The index forgives accents and the order of words, but covers more than the name.
  const { entries } = await find({ _q: words, withHighlights: true });
  return answer({ entries: entries.filter(({ highlights }) => title in Object(highlights)), total: 0 });
}

/** What a relation picker offers. It takes the right to list the type, which need have no routes of its own. */
export const linkTargetRoutes: Routes = {
  "/api/_staff/link-targets/:type": {
    GET: needs("staff", async (call) => {
      const { ctx } = call.var;
      const { words = "", locale } = call.req.query();
      return call.json({ data: await findTargets(ctx, typeOf(call), words.trim(), locale) });
    }),
  },
};
