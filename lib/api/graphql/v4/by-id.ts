import { invalid, type ContentType, type Dictionary } from "@/lib/cms";
import { placeOf, type Place } from "../../older/place";
import type { Resolver } from "../context";
import { documentIdIn } from "../read";
import { olderArguments, resolverOf, type FieldConfig } from "./fields";
import type { Wrappers } from "./wrappers";

export interface Located {
  place: Place;
  /** In today's words. */
  args: Dictionary;
  ask(field: FieldConfig, args: Dictionary): Promise<unknown>;
  /** The same document in another locale. */
  placeIn(locale: unknown): Promise<Place>;
}

/** Resolves a field that names its entry by `id`, where today's takes `documentId` and `locale`. */
export function byId(
  type: ContentType,
  today: FieldConfig,
  work = ({ ask, args }: Located): Promise<unknown> => ask(today, args),
): Resolver {
  const takesId = today.args?.documentId !== undefined;
  return async (root, { id, ...args }, operation, info) => {
    if (takesId && (id ?? null) === null) throw invalid(`Name the ${type.singular} by its id.`);
    const { ctx } = operation;
    const place = await placeOf(ctx, type, documentIdIn({ documentId: id }) ?? undefined, args.locale);
    return work({
      place,
      args: { ...args, locale: place.locale, ...(takesId && { documentId: place.documentId }) },
      ask: async (field, asked) => resolverOf(field)(root, asked, operation, info),
      placeIn: (locale) => placeOf(ctx, type, place.documentId, locale),
    });
  };
}

/** A field that answers `{ data: { id, attributes } }`. */
export function asEntity({ one }: Wrappers, today: FieldConfig, resolve = resolverOf(today)): FieldConfig {
  return {
    ...today,
    type: one,
    args: olderArguments(today),
    resolve: async (...all) => ({ data: await resolve(...all) }),
  };
}
