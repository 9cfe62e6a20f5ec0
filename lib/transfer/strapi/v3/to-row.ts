import _ from "lodash";
import { asList, isDictionary, type Dictionary } from "@/lib/cms";
import { asText, type Note } from "../../source";
import { defaultLocaleOf } from "../exported";
import type { Placed } from "../json-lines";
import { hasDrafts, isLocalized } from "../schema";
import { documentIdFrom } from "../stage/settle";
import type { Row } from "../stage/stage";
import { isComponentUid, PERMISSION_UID } from "../uids";
import type { Dump } from "./dump";
import { modelOfKind, timestampNamesOf, type OldAttribute, type OldModel } from "./model/old-model";
import { fieldNameIn, ownFieldsOf } from "./model/to-schema";

const OBJECT_ID = /^[0-9a-f]{24}$/;

/** An ObjectId begins with the second in which it was made. */
function timeIn(id: string): string | undefined {
  return OBJECT_ID.test(id) ? new Date(parseInt(id.slice(0, 8), 16) * 1000).toISOString() : undefined;
}

function actionOf({ type, controller, action }: Dictionary, models: OldModel[]): string {
  const name = asText(controller).toLowerCase();
  if (type === "upload") return `plugin::upload.content-api.${asText(action)}`;
  if (type !== "application") return `plugin::${asText(type)}.${name}.${asText(action)}`;
  const uid = models.find((model) => model.name === name && !model.plugin)?.uid ?? `api::${name}.${name}`;
  return `${uid}.${asText(action)}`;
}

/** A document holds `{ kind, ref }` for each of its components, which are on the stage by now. */
async function componentsOf(
  { stage, models }: Dump,
  name: string,
  { component }: OldAttribute,
  value: unknown,
  note: Note,
): Promise<Dictionary[]> {
  const items: Dictionary[] = [];
  for (const { kind, ref } of asList(value).filter(isDictionary)) {
    const uid = component ?? modelOfKind(kind, models)?.uid;
    const row = uid && (await stage.row({ type: uid, ref: asText(ref) }));
    if (row) items.push({ ...row.data, id: row.ref, __component: uid });
    else note("field", `${name} loses its ${asText(kind)} ${asText(ref)}, which the dump does not hold.`);
  }
  return items;
}

export async function toRow(dump: Dump, model: OldModel, { origin, value }: Placed): Promise<Row> {
  const { exported, models } = dump;
  const { uid: type } = model;
  const ref = String(value._id);
  const data: Dictionary = {};
  for (const [name, attribute] of ownFieldsOf(model)) {
    const isNested =
      value[name] !== undefined && ["component", "dynamiczone"].includes(String(attribute.type));
    data[fieldNameIn(model, name)] = isNested
      ? await componentsOf(dump, name, attribute, value[name], dump.noteFor(origin))
      : value[name];
  }
  if (isComponentUid(type)) return { type, ref, origin, document: ref, locale: "", live: 1, data };

  const schema = exported.schemas.get(type) ?? { attributes: {} };
  const [created = "", updated = ""] = timestampNamesOf(model);
  return {
    type,
    ref,
    origin,
    // A document id of digits alone would be taken for a numeric id.
    document: OBJECT_ID.test(ref) && /\D/.test(ref) ? ref : documentIdFrom(type, ref),
    locale: isLocalized(schema) ? asText(value.locale ?? defaultLocaleOf(exported)) : "",
    live: value.published_at || !hasDrafts(schema) ? 1 : 0,
    data: {
      ...data,
      ...(type === PERMISSION_UID && { action: actionOf(value, models) }),
      createdAt: value[created] ?? value.createdAt ?? value.created_at ?? timeIn(ref),
      updatedAt: value[updated] ?? value.updatedAt ?? value.updated_at,
      publishedAt: hasDrafts(schema) ? value.published_at : undefined,
    },
  };
}

const SYSTEM_KEYS = [
  "_id",
  "__v",
  "id",
  "created_by",
  "updated_by",
  "published_at",
  "locale",
  "localizations",
  "createdAt",
  "updatedAt",
  "created_at",
  "updated_at",
];

/** MongoDB keeps the values of fields that have been removed from a model. */
export function strayKeysOf(model: OldModel, value: Dictionary): string[] {
  return _.difference(
    Object.keys(value),
    Object.keys(model.attributes),
    SYSTEM_KEYS,
    timestampNamesOf(model),
  );
}
