import { invalid, type Dictionary } from "@/lib/cms";

/** A field as `schema.json` has it. Keys that the builder does not know are kept as they are. */
export interface Attribute extends Dictionary {
  type: string;
  relation?: string;
  target?: string;
  inversedBy?: string | null | undefined;
  mappedBy?: string | null | undefined;
  components?: string[];
  pluginOptions?: { i18n?: { localized?: boolean } };
}

export interface Schema extends Dictionary {
  info?: Dictionary;
  options?: { privateAttributes?: string[]; uniqueKeys?: string[][]; indexes?: string[][] } & Dictionary;
  pluginOptions?: Attribute["pluginOptions"];
  attributes?: Record<string, Attribute>;
}

export interface DraftField {
  name: string;
  /** What the saved schema calls it; null if it is new. This is how a rename is told from a replacement. */
  savedName: string | null;
  attribute: Attribute;
}

/** A type or a component, as the edits so far have left it. */
export interface DraftShape {
  uid: string;
  /** Null if it is new. */
  saved: { uid: string; file: string | null; text: string | null; loaded: Schema } | null;
  /** A built-in type takes more `fields`, through an extension. Of some, nothing can be changed. */
  editable: "all" | "fields" | "nothing";
  /** Where it is to be written, from the project's folder. */
  file: string | null;
  /** Its file, but for the attributes. */
  head: Schema;
  fields: DraftField[];
  /** Fields that a plugin or the project's code gives it. */
  fixed: Record<string, Attribute>;
}

export interface Draft {
  shapes: DraftShape[];
  removed: DraftShape[];
  /** The uids that the project's code depends on, by name or by its folder. */
  usedByCode: ReadonlySet<string>;
}

export function isComponent({ uid }: DraftShape): boolean {
  return !uid.includes("::");
}

export function labelOf({ uid, head, saved }: DraftShape): string {
  const { displayName, singularName } = { ...saved?.loaded.info, ...head.info };
  return String(displayName ?? singularName ?? uid);
}

export function shapeIn({ shapes }: Draft, uid: string, needs: "all" | "fields"): DraftShape {
  const shape = shapes.find((candidate) => candidate.uid === uid);
  if (!shape) throw invalid(`There is no type or component ${uid}.`);
  if (shape.editable === "all" || shape.editable === needs) return shape;
  const limit = shape.editable === "fields" ? "it only takes more fields" : "it cannot be changed";
  throw invalid(`${labelOf(shape)} is not one of the project's own: ${limit}.`);
}

export function fieldIn(shape: DraftShape, name: string): DraftField {
  const field = shape.fields.find((candidate) => candidate.name === name);
  if (field) return field;
  throw invalid(
    Object.hasOwn(shape.fixed, name)
      ? `${name} is built into ${labelOf(shape)}, and cannot be changed here.`
      : `${labelOf(shape)} has no field ${name}.`,
  );
}

/** The fields that can be changed, of every shape. */
export function everyField({ shapes }: Draft): { shape: DraftShape; field: DraftField }[] {
  return shapes.flatMap((shape) => shape.fields.map((field) => ({ shape, field })));
}

function ownAttributes({ fields }: DraftShape): Record<string, Attribute> {
  return Object.fromEntries(
    fields.map(({ name, savedName, attribute }) => [
      name,
      savedName === null || savedName === name ? attribute : { ...attribute, renamedFrom: savedName },
    ]),
  );
}

/** What its file is to hold. */
export function fileSchemaOf(shape: DraftShape): Schema {
  const { uid, head, saved, fixed } = shape;
  // An extension may restate a built-in field, as those that Strapi writes do.
  const restated = Object.entries(
    saved?.text ? ((JSON.parse(saved.text) as Schema).attributes ?? {}) : {},
  ).filter(([name]) => Object.hasOwn(fixed, name));
  return {
    ...head,
    ...(saved && saved.uid !== uid && { renamedFrom: saved.uid }),
    attributes: { ...Object.fromEntries(restated), ...ownAttributes(shape) },
  };
}

/** What the engine would be given for it, once its file had been loaded. */
export function loadedSchemaOf(shape: DraftShape): Schema {
  const { editable, saved, fixed, head } = shape;
  const own = ownAttributes(shape);
  return editable === "all"
    ? { ...fileSchemaOf(shape), attributes: { ...own, ...fixed } }
    : {
        ...saved?.loaded,
        options: { ...saved?.loaded.options, ...head.options },
        attributes: { ...fixed, ...own },
      };
}
