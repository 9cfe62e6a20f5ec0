import { type Page, type ContentType, type Context, type Dictionary, type Entry } from "@/lib/cms";
import type { Routes } from "../call";
import { staffContext } from "./staff-only";
import { typeOf } from "./type-param";
import { visibleStatuses } from "./visible-statuses";

const MOST_SHOWN = 20;

interface Search {
  words: string;
  locale: string | undefined;
}

/** A short list, however many documents there are. One with exactly this name is always in it, and comes first. */
async function findTargets(ctx: Context, type: ContentType, { words, locale }: Search): Promise<Dictionary> {
  const title = type.titleField?.name;
  const uids = type.attributes.filter(
    (field) => field.kind === "scalar" && field.type === "uid" && !field.private,
  );
  const fields = [title ?? "id", ...uids.map(({ name }) => name)];
  const find = (query: Dictionary): Promise<Page[]> =>
    Promise.all(
      visibleStatuses(ctx, type).map((status) =>
        ctx.documents(type.uid).findPage({
          ...{ fields, ...query, status, locale },
          withEditorial: true,
          pagination: { pageSize: MOST_SHOWN },
        }),
      ),
    );

  const named = (operator: string): Dictionary => ({
    filters: { [title ?? ""]: { [operator]: words } },
    sort: title,
  });
  const exact = words && title ? await find(named("$eqi")) : [];
  const containing = await find(
    words ? (title ? named("$containsi") : { _q: words }) : { sort: title ?? "id" },
  );
  const found = new Map<unknown, Entry>();
  for (const entry of [...exact, ...containing].flatMap(({ entries }) => entries))
    if (!found.has(entry.documentId)) found.set(entry.documentId, entry);
  const total = Math.max(...containing.map(({ pagination }) => pagination.total ?? 0));
  return {
    targets: [...found.values()],
    more: Math.max(0, total - found.size),
    exact: exact.some(({ entries }) => entries.length > 0),
  };
}

/** What a relation picker offers. It takes the right to list the type, which need have no routes of its own. */
export const linkTargetRoutes: Routes = {
  "/api/_staff/link-targets/:type": {
    async GET(call) {
      const ctx = staffContext(call);
      const { words = "", locale } = call.req.query();
      return call.json({ data: await findTargets(ctx, typeOf(call), { words: words.trim(), locale }) });
    },
  },
};
