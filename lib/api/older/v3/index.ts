import { invalid, limits, type ContentType, type Model, type Params } from "@/lib/cms";
import type { Edition } from "../edition";
import { entriesIn } from "../entries-in";
import { dataOf, paginationOf, type Relay, type Reply } from "../relay";
import { toV3, toV3Error } from "./format";
import { nameToday } from "./names";
import { populateOf } from "./populate";
import { paramsOf } from "./query";

const DEFAULT_LIMIT = 100;

/** Strapi 3 capped no list, so a long one is read a page at a time, up to the size of any other answer. */
async function readPages(
  model: Model,
  relay: Relay,
  type: ContentType,
  path: string,
  params: Params,
): Promise<Reply> {
  const { start = 0, limit = DEFAULT_LIMIT } = Object(params.pagination) as Record<string, number>;
  const wanted = limit === -1 ? Infinity : limit;
  const entries: unknown[] = [];
  for (let size = 0; ;) {
    const left = Math.min(wanted - entries.length, limits.entriesPerAnswer);
    const pagination = { start: start + entries.length, limit: left, withCount: false };
    const reply = await relay.send("GET", path, { ...params, pagination });
    const page = dataOf(reply);
    if (!Array.isArray(page)) return reply;
    entries.push(...page);
    size += [...entriesIn(model, type, page)].length;
    if (size > limits.entriesPerAnswer)
      throw invalid(`An answer holds at most ${limits.entriesPerAnswer} entries. Ask for a smaller _limit.`);
    const { start: reached, limit: given } = paginationOf(reply);
    if (entries.length >= wanted || page.length !== given || reached !== pagination.start)
      return { ...reply, body: { data: entries.slice(0, wanted) } };
  }
}

export function v3(model: Model): Edition {
  return {
    base: "/v3",
    api: "/v3",
    headers: {},
    paramsOf: (type, query) => ({ ...paramsOf(type, query), populate: populateOf(type) }),
    valuesIn: (type, body) =>
      Object.fromEntries(Object.entries(body).map(([name, value]) => [nameToday(type, name), value])),
    list: (...request) => readPages(model, ...request),
    bodyOf: (type, { data }) => toV3(model, type, data),
    refusal: toV3Error,
  };
}
