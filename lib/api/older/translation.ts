import {
  invalid,
  isDictionary,
  type ContentType,
  type Context,
  type Dictionary,
  type Params,
} from "@/lib/cms";
import { bodyOf, paramOf, queryOf } from "../request";
import { entityTag, isKnownTo } from "../rest/etag";
import type { Edition } from "./edition";
import { entriesIn } from "./entries-in";
import { placeOf, type Place } from "./place";
import { PublishTimes } from "./publication";
import type { Relay, Reply } from "./relay";

/** Older front ends send back what they read, and their Strapi ignored these. */
const READ_ONLY = ["id", "documentId", "createdAt", "updatedAt", "localizations"];

/** One request about one content type: what it says in today's words, and its answer in the older ones. */
export class Translation {
  readonly path;

  constructor(
    private readonly ctx: Context,
    readonly edition: Edition,
    readonly type: ContentType,
    readonly relay: Relay,
  ) {
    this.path = `/api/${type.route}`;
  }

  params(): Params {
    return this.edition.paramsOf(this.type, queryOf(this.relay.call));
  }

  /** Undefined for a body of the wrong form, which today's API refuses once it has checked the caller's right. */
  async values(read = this.edition.valuesIn): Promise<Dictionary | undefined> {
    const { call } = this.relay;
    if (call.req.header("content-type")?.startsWith("multipart/"))
      throw invalid(
        `Send JSON. Upload files first, to ${this.edition.api}/upload, and name them by their ids.`,
      );
    const values = read(this.type, await bodyOf(call));
    if (!isDictionary(values)) return undefined;
    return Object.fromEntries(Object.entries(values).filter(([name]) => !READ_ONLY.includes(name)));
  }

  placeOf(id: string | undefined, locale: unknown): Promise<Place> {
    return placeOf(this.ctx, this.type, id, locale);
  }

  /** The entry that the address names, its path today, and the parameters that choose its translation. */
  async target(asked?: unknown): Promise<{ place: Place; path: string; segment: string; params: Params }> {
    const params = this.params();
    const id = paramOf(this.relay.call, "id") || undefined;
    const place = await this.placeOf(id, params.locale ?? asked);
    const segment = `/${encodeURIComponent(place.documentId ?? "")}`;
    const path = this.type.kind === "singleType" ? this.path : this.path + segment;
    return { place, path, segment, params: { ...params, locale: place.locale ?? params.locale } };
  }

  /** Answers with the reply's entries, or with `data` in their place. */
  async answer(reply: Reply, data?: unknown): Promise<Response> {
    const answer = data === undefined ? reply.body : { data, meta: {} };
    if (!isDictionary(answer) || !answer.data) return this.respond(reply, answer);
    const { model } = this.ctx;
    const times = new PublishTimes(this.ctx);
    const drafts = [...entriesIn(model, this.type, answer.data)].filter(
      ([, one]) => one.publishedAt === null,
    );
    await Promise.all(drafts.map(async ([type, entry]) => (entry.publishedAt = await times.of(type, entry))));
    return this.respond(reply, this.edition.bodyOf(this.type, answer));
  }

  /** Keeps the reply's headers, its cache tags among them. Both editions answered every success with 200. */
  respond(reply: Reply, body: unknown): Response {
    const text = JSON.stringify(body);
    const headers = new Headers(reply.headers);
    headers.delete("content-length");
    headers.set("content-type", "application/json");
    const revision = parseInt(headers.get("etag")?.slice(1) ?? "", 10);
    if (Number.isNaN(revision)) return new Response(text, { headers });
    const tag = entityTag(revision, text);
    headers.set("etag", tag);
    const isKnown = isKnownTo(this.relay.call, tag);
    return new Response(isKnown ? null : text, { status: isKnown ? 304 : 200, headers });
  }
}
