import {
  authorize,
  CmsError,
  FILE_UID,
  invalid,
  isApiType,
  type ContentType,
  type Dictionary,
} from "@/lib/cms";
import { isLive, statusOf } from "../../older/place";
import { savingOf } from "../../older/publication";
import { queryNames, typeName } from "../schema/names";
import { asEntity, byId, type Located } from "./by-id";
import { olderArguments, resolverOf, type FieldConfig, type Fields } from "./fields";
import { unreadable, type Wrappers } from "./wrappers";

type Work = (located: Located) => Promise<unknown>;

/** In Strapi 4's GraphQL, unlike its REST, a new entry is a draft unless it has a `publishedAt`. */
function saving(type: ContentType, today: FieldConfig, unpublish: FieldConfig | undefined): Work {
  return async ({ place, args, ask }) => {
    const { status, unpublishes } = savingOf(type, Object(args.data).publishedAt, place, "draft");
    const saved = await ask(today, { ...args, status });
    return unpublishes && unpublish
      ? ask(unpublish, { documentId: args.documentId, locale: args.locale })
      : saved;
  };
}

function unlessRefused(error: unknown): undefined {
  if (!(error instanceof CmsError)) throw error;
}

function deleting(today: FieldConfig, findOne: FieldConfig | undefined): Work {
  return async ({ place, args, ask }) => {
    const before = findOne && (await ask(findOne, { ...args, status: statusOf(place) }).catch(unlessRefused));
    await ask(today, args);
    return isLive(place) ? (before ?? unreadable(place.id)) : null;
  };
}

/** `locale` names the new translation, and `id` one that is there. */
function localizing(type: ContentType, wrappers: Wrappers, update: FieldConfig): FieldConfig {
  return asEntity(wrappers, update, (root, { locale, ...given }, ...rest) =>
    byId(type, update, async (located) => {
      const place = await located.placeIn(locale);
      if (typeof locale !== "string" || isLive(place)) {
        // Only those who may edit the entry hear which translations it has.
        authorize(rest[0].ctx, type, "update");
        throw invalid("locale must name one that this entry has no translation in yet.");
      }
      return saving(type, update, undefined)({ ...located, place, args: { ...located.args, locale } });
    })(root, given, ...rest),
  );
}

/** `roots` are today's queries and mutations, without those that a project has switched off. */
export function mutationsOf(type: ContentType, wrappers: Wrappers, roots: Partial<Fields>): Fields {
  const name = typeName(type);
  const fields: Fields = {};
  function add(key: string, translate: (today: FieldConfig) => FieldConfig): void {
    const today = roots[key];
    if (today) fields[key] = translate(today);
  }
  const entity = (key: string, work?: (today: FieldConfig) => Work): void =>
    add(key, (today) => asEntity(wrappers, today, byId(type, today, work?.(today))));

  entity(`restore${name}`);
  add(`purge${name}`, (today) => ({ ...today, args: olderArguments(today), resolve: byId(type, today) }));
  if (type.uid === FILE_UID)
    for (const verb of ["update", "delete"]) add(verb + name, (today) => asEntity(wrappers, today));
  if (!isApiType(type)) return fields;

  add(`create${name}`, (today) =>
    asEntity(wrappers, today, (root, args: Dictionary, ...rest) => {
      const { status } = savingOf(type, Object(args.data).publishedAt, undefined, "draft");
      return resolverOf(today)(root, { ...args, status }, ...rest);
    }),
  );
  entity(`update${name}`, (today) => saving(type, today, roots[`unpublish${name}`]));
  entity(`delete${name}`, (today) => deleting(today, roots[queryNames(type).one]));
  for (const key of [`publish${name}`, `unpublish${name}`, `discard${name}Draft`]) entity(key);
  const update = roots[`update${name}`];
  if (update && type.localized) fields[`create${name}Localization`] = localizing(type, wrappers, update);
  return fields;
}
