import { asList, invalid, notFound, type Dictionary, type Params } from "@/lib/cms";
import { isLive, statusOf, type Place } from "./place";
import { savingOf } from "./publication";
import { dataOf, paginationOf, unlessRefused, Untranslated, type Reply } from "./relay";
import type { Translation } from "./translation";

type Operation = (translation: Translation) => Promise<Response>;

async function save(
  { relay, type }: Translation,
  { path, place, params }: { path: string; place?: Place; params: Params },
  values: Dictionary | undefined,
): Promise<Reply> {
  const { publishedAt, ...data } = values ?? {};
  const { status, unpublishes } = savingOf(type, publishedAt, place, "published");
  const saved = await relay.send(place ? "PUT" : "POST", path, { ...params, status }, values && { data });
  return unpublishes ? relay.send("PUT", `${path}/unpublish`, params) : saved;
}

/** A caller who may remove an entry but not read it hears only its id. */
function removed(before: Reply | undefined, { id, documentId }: Place): unknown {
  return asList((before && dataOf(before)) ?? [])[0] ?? { id, documentId };
}

function unlessInvalid(error: unknown): void {
  if (!(error instanceof Untranslated && error.response.status === 400)) throw error;
}

function listing(suffix: string): Operation {
  return async (one) =>
    one.answer(await one.edition.list(one.relay, one.type, one.path + suffix, one.params()));
}

export const operations = {
  find: listing(""),
  findInBin: listing("/bin"),

  async count(one) {
    const { populate, sort, ...params } = one.params();
    const pagination = { limit: 1, withCount: true };
    const reply = await one.relay.send("GET", one.path, { ...params, fields: ["id"], pagination });
    return one.respond(reply, paginationOf(reply).total ?? null);
  },

  async findOne(one) {
    const { path, params } = await one.target();
    return one.answer(await one.relay.send("GET", path, params));
  },

  async create(one) {
    return one.answer(await save(one, { path: one.path, params: one.params() }, await one.values()));
  },

  async update(one) {
    const values = await one.values();
    return one.answer(await save(one, await one.target(values?.locale), values));
  },

  /** Its body and its answer are bare, in Strapi 4 too. */
  async localize(one) {
    const values = await one.values((_type, body) => body);
    const { place, path, params } = await one.target();
    const { locale } = values ?? {};
    const taken = typeof locale !== "string" || isLive(await one.placeOf(place.documentId, locale));
    if (taken) {
      // A save without a body changes nothing, and tells a caller who lacks the right no more than that.
      await one.relay.send("PUT", path, params).catch(unlessInvalid);
      throw invalid("The body must name a locale that this entry has no translation in yet.");
    }
    const reply = await save(
      one,
      { path, place: { ...place, state: "missing" }, params: { ...params, locale } },
      values,
    );
    return one.respond(reply, dataOf(reply));
  },

  async delete(one) {
    const { place, path, params } = await one.target();
    const before = await one.relay
      .send("GET", path, { ...params, status: statusOf(place) })
      .catch(unlessRefused);
    const reply = await one.relay.send("DELETE", path, { locale: params.locale });
    if (!isLive(place)) throw notFound();
    return one.answer(reply, removed(before, place));
  },

  async softDelete(one) {
    const { path, params } = await one.target();
    return one.answer(await one.relay.send("PUT", `${path}/soft-delete`, params));
  },

  async recover(one) {
    const { segment, params } = await one.target();
    return one.answer(
      await one.relay.send("PUT", `${one.path}/bin${segment}/recover`, params, { data: await one.values() }),
    );
  },

  async purge(one) {
    const { place, segment, params } = await one.target();
    const inBin = { ...params, filters: { id: place.id ?? 0 } };
    const before = await one.relay.send("GET", `${one.path}/bin`, inBin).catch(unlessRefused);
    const reply = await one.relay.send("DELETE", `${one.path}${segment}/permanent-delete`, {
      locale: params.locale,
    });
    return one.answer(reply, removed(before, place));
  },

  async emptyBin(one) {
    const { populate, ...params } = one.params();
    const reply = await one.relay.send("DELETE", `${one.path}/bin/empty`, params);
    return one.respond(reply, reply.body);
  },
} satisfies Record<string, Operation>;
