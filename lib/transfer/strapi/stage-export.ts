import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import _ from "lodash";
import { z } from "zod";
import { FILE_UID } from "@/lib/cms";
import { ImportError } from "../import-error";
import { asText } from "../source";
import { openText } from "../text/open-text";
import { unpackExport } from "./archive";
import { defaultLocaleOf, type Exported, type StageExport } from "./exported";
import { readJsonLines } from "./json-lines";
import { hasDrafts, isLocalized, schemaFormat, todaysName, type Schema } from "./schema";
import { documentIdFrom, settle } from "./stage/settle";
import type { Link, Row } from "./stage/stage";
import { isComponentUid } from "./uids";

const ref = z.union([z.number(), z.string()]).transform(String);
const end = z.object({
  type: z.string(),
  ref,
  field: z.string().nullish(),
  pos: z.coerce.number().nullish(),
});

const formats = {
  schemas: schemaFormat.extend({ uid: z.string() }),
  configuration: z.object({ type: z.string(), value: z.record(z.string(), z.unknown()) }),
  entities: z.object({ type: z.string(), id: ref, data: z.record(z.string(), z.unknown()) }),
  // A link whose target was deleted can be left with none.
  links: z.object({ kind: z.string(), left: end.nullable().catch(null), right: end.nullable().catch(null) }),
};

type Line<Part extends keyof typeof formats> = z.output<(typeof formats)[Part]>;

const SYSTEM_FIELDS = ["createdAt", "updatedAt", "publishedAt", "createdBy", "updatedBy", "localizations"];

async function* linesIn<Part extends keyof typeof formats>(
  folder: string,
  part: Part,
): AsyncGenerator<[Line<Part>, string]> {
  const names = existsSync(join(folder, part)) ? await readdir(join(folder, part)) : [];
  for (const name of names.filter((name) => /^\w+\.jsonl$/.test(name)).sort()) {
    const text = await openText(join(folder, part, name));
    if (text.guessed) throw new ImportError(`${name} is not in UTF-8, as Strapi wrote it. Export it again.`);
    for await (const { origin, value } of readJsonLines(name, text.chunks())) {
      const { data, error } = formats[part].safeParse(value);
      if (error)
        throw new ImportError(
          `${origin} is not as Strapi writes it: see its ${error.issues[0]?.path.join(".")}.`,
        );
      yield [data as Line<Part>, origin];
    }
  }
}

function withOwnFields({ uid, ...schema }: Line<"schemas">): Schema {
  const written = _.pick(schema, "kind", "collectionName", "info", "options", "pluginOptions");
  if (isComponentUid(uid)) return { ...written, attributes: schema.attributes };
  // In Strapi 4, a type without translations could have a `locale` of its own.
  const hasOwnLocale = !isLocalized(schema) && schema.attributes.locale?.configurable !== false;
  const own = _.omit(
    schema.attributes,
    SYSTEM_FIELDS,
    "strapi_stage",
    "strapi_assignee",
    hasOwnLocale ? [] : "locale",
  );
  return { ...written, attributes: _.mapKeys(own, (_attribute, name) => todaysName(name)) };
}

function rowOf({ type, id, data }: Line<"entities">, origin: string, exported: Exported): Row {
  const schema = exported.schemas.get(type) ?? { attributes: {} };
  const renamed = Object.entries(data).filter(([name]) => todaysName(name) in schema.attributes);
  const { documentId, locale, publishedAt, createdAt } = data;
  const hasId = typeof documentId === "string" && !(todaysName("documentId") in schema.attributes);
  if (hasId) exported.format = "Strapi 5 export";
  return {
    type,
    ref: id,
    origin,
    document: hasId ? documentId : documentIdFrom(type, id, createdAt),
    locale: isLocalized(schema) ? asText(locale ?? defaultLocaleOf(exported)) : "",
    live: publishedAt || !hasDrafts(schema) ? 1 : 0,
    data: {
      ...data,
      ...Object.fromEntries(renamed.map(([name, value]) => [todaysName(name), value])),
      id: Number(id),
    },
  };
}

function linkOf({ kind, left, right }: Line<"links">): Link | undefined {
  if (!left?.field || !right) return undefined;
  // Strapi stores a media field at the file's end.
  if (left.type === FILE_UID && left.field === "related")
    return { from: right, field: String(right.field), to: left, position: right.pos };
  // Strapi 5 "links" each row to its own document id.
  if (left.field === "localizations" && !/^\d+$/.test(right.ref)) return undefined;
  const link = { from: left, field: left.field, to: right };
  return kind === "relation.morph"
    ? { ...link, position: right.pos }
    : { ...link, position: left.pos, inversePosition: right.pos };
}

/** Reads what `strapi export` wrote, in version 4 or 5. */
export const stageExport: StageExport = async (path, { stage, scratch, options, surveyed }) => {
  const folder = await unpackExport(path, scratch, options.key);
  const uploads = join(folder, "assets", "uploads");
  const exported: Exported = {
    format: "Strapi 4 export",
    schemas: new Map(),
    settings: new Map(),
    uploads,
    skipped: [],
    refused: [],
    remarks: [],
  };
  for await (const [schema] of linesIn(folder, "schemas")) {
    exported.schemas.set(schema.uid, withOwnFields(schema));
    if (schema.attributes.localizations?.joinColumn) exported.format = "Strapi 5 export";
  }
  if (exported.schemas.size === 0)
    throw new ImportError("The export holds no schemas, so it is not whole. Export it again.");

  for await (const [{ type, value }, origin] of linesIn(folder, "configuration")) {
    if (type === "webhook")
      exported.skipped.push({
        origin,
        reason: `Set up the webhook “${asText(value.name)}” again in the studio.`,
      });
    else if (/^plugin_(i18n|users-permissions)_/.test(asText(value.key)))
      exported.settings.set(asText(value.key), value.value);
  }
  for await (const [entity, origin] of linesIn(folder, "entities")) {
    await surveyed?.();
    if (!(await stage.add(rowOf(entity, origin, exported))))
      exported.skipped.push({ origin, reason: "An earlier line has the same type and id." });
  }
  for await (const [line] of linesIn(folder, "links")) {
    await surveyed?.();
    const link = linkOf(line);
    if (link) await stage.link(link);
  }
  await settle(stage, exported, { hasVersions: exported.format === "Strapi 5 export" });
  return exported;
};
