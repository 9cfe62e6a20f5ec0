import { FILE_UID, type Model, type Shape } from "@/lib/cms";
import { ImportError } from "../../import-error";
import { defaultLocaleOf, localesOf } from "../exported";
import { isLocalized, type Attribute, type Schema } from "../schema";
import { isComponentUid, PERMISSION_UID } from "../uids";
import type { Move } from "./move";

function shapeOf({ types, components }: Model, uid: string): Shape | undefined {
  return types.get(uid) ?? components.get(uid);
}

function isOtherField(
  field: Shape["attributes"][number],
  { type, target, mappedBy, morphBy }: Attribute,
): boolean {
  if (field.kind === "component") return type !== (field.zone ? "dynamiczone" : "component");
  if (field.kind === "scalar")
    return ["relation", "media", "component", "dynamiczone"].includes(String(type));
  if (field.kind === "morph") return type !== "relation";
  return (
    field.target.uid !== (type === "media" ? FILE_UID : target) || (field.inverse && !mappedBy && !morphBy)
  );
}

/** Why a shape of the site cannot hold the export's content of the same uid. */
function differenceOf(shape: Shape, schema: Schema): string | undefined {
  if (shape.kind !== "component") {
    if (shape.kind !== (schema.kind ?? "collectionType")) return `is a ${shape.kind} here`;
    if (isLocalized(schema) && !shape.localized) return "has no translations here";
  }
  for (const field of shape.attributes) {
    const attribute = schema.attributes[field.name];
    if (attribute && isOtherField(field, attribute)) return `has another kind of ${field.name} here`;
    const isNeeded = field.kind === "scalar" && field.rules.required && field.rules.default === undefined;
    if (!attribute && isNeeded) return `needs a ${field.name} here, which it does not have in the export`;
  }
  return undefined;
}

function checkTypes({ run, exported }: Move, counts: Map<string, number>): void {
  const problems = [...exported.schemas].flatMap(([uid, schema]) => {
    const hasContent = uid.startsWith("api::") && counts.has(uid);
    const shape = shapeOf(run.ctx.model, uid);
    if (!shape) return hasContent ? `${uid} is not among this site's types` : [];
    const difference = (hasContent || isComponentUid(uid)) && differenceOf(shape, schema);
    return difference ? `${uid} ${difference}` : [];
  });
  if (problems.length === 0) return;
  throw new ImportError(
    [
      "The export does not fit this site's model, so nothing was imported:",
      ...problems.map((problem) => `  ${problem}.`),
      "Name the project that it came from with --project DIR --headless, or write one from it with --write-schemas DIR.",
    ].join("\n"),
  );
}

async function checkLocales({ run, stage, exported }: Move): Promise<void> {
  const { locales } = run.ctx.settings;
  const wanted = await localesOf(exported, stage);
  const missing = (await stage.locales()).filter((locale) => !locales.includes(locale));
  const setting = `LOCALES=${[...new Set([...wanted, ...locales])].join(",")}`;
  if (missing.length > 0)
    throw new ImportError(
      `The export has content in ${missing.join(", ")}, which this site lacks. Set ${setting}.`,
    );
  if (wanted.length > 0 && wanted[0] !== locales[0])
    run.noteFor("locales")(
      "other",
      `Strapi's default was ${defaultLocaleOf(exported)}. To keep that, set ${setting}.`,
    );
}

/** Plugins add fields that no schema file has, so a field that the site lacks does not stop the import. */
function noteMissingFields({ run, exported }: Move, counts: Map<string, number>): void {
  for (const [uid, { attributes }] of exported.schemas) {
    const shape = shapeOf(run.ctx.model, uid);
    if (!shape || [FILE_UID, PERMISSION_UID].includes(uid) || !(counts.has(uid) || isComponentUid(uid)))
      continue;
    const missing = Object.keys(attributes).filter((name) => !shape.fields.has(name));
    if (missing.length > 0)
      run.noteFor(uid)(
        "field",
        `This site has no field for ${missing.join(", ")}. Add what you need, and import again.`,
      );
  }
}

/** Throws if content would be lost or misread for want of a type or a locale. */
export async function checkFit(move: Move, counts: Map<string, number>): Promise<void> {
  checkTypes(move, counts);
  await checkLocales(move);
  noteMissingFields(move, counts);
}
