import {
  notFound,
  reachOf,
  type Page,
  type ContentType,
  type Context,
  type Dictionary,
  type Entry,
} from "@/lib/cms";
import type { Routes } from "../call";
import { paramOf } from "../request";
import { nameOnly } from "./content-query";
import { staffContext } from "./staff-only";

const MOST_SHOWN = 20;

interface Search {
  words: string;
  locale: string | undefined;
}

/** A short list, however many documents there are. One with exactly this name is always in it, and comes first. */
async function findTargets(ctx: Context, type: ContentType, { words, locale }: Search): Promise<Dictionary> {
  const title = type.titleField?.name;
  // Whoever sees only their own drafts can still link to what everyone has published.
  const reach = type.drafts ? reachOf(ctx, type, "readDrafts") : "all";
  const statuses = reach === "all" ? ["draft"] : reach ? ["draft", "published"] : ["published"];
  const find = (query: Dictionary): Promise<Page[]> =>
    Promise.all(
      statuses.map((status) =>
        ctx.documents(type.uid).findPage({
          ...{ ...nameOnly(type), ...query, status, locale },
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
  "/api/_staff/link-targets/:uid": {
    async GET(call) {
      const ctx = staffContext(call);
      const type = ctx.model.types.get(paramOf(call, "uid"));
      if (!type) throw notFound();
      const { words = "", locale } = call.req.query();
      return call.json({ data: await findTargets(ctx, type, { words: words.trim(), locale }) });
    },
  },
};
