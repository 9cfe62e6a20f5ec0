import pluralize from "pluralize";
import {
  actions,
  isApiType,
  may,
  mayConfigure,
  reachOf,
  readLayouts,
  shapesWithin,
  type ContentType,
  type Context,
  type Dictionary,
  type Field,
  type Layout,
  type Shape,
} from "@/lib/cms";
import { declared, describeField, humanised, shownFields, upperFirst } from "./model-fields";

const LONG_TYPES = ["text", "richtext", "blocks", "json", "uid"];
const languages = new Intl.DisplayNames("en", { type: "language", fallback: "code" });

function labelOf(shape: Shape): string {
  const { displayName } = declared(shape, "info");
  const given = typeof displayName === "string" ? displayName.trim() : "";
  if (/\s/.test(given)) return upperFirst(given);
  return humanised(given || (shape.uid.split(".").at(-1) ?? ""));
}

/** A schema has a plural for its name, but none for a display name that differs from it. */
function pluralLabelOf(type: ContentType): string {
  const { route, singular } = type;
  const label = labelOf(type);
  if (type.kind === "singleType") return label;
  if (label.toLowerCase().replaceAll(" ", "-") !== singular) return pluralize(label);
  // The label with its route's ending keeps the capitals of "FAQs".
  return route.startsWith(singular)
    ? label + route.slice(singular.length).replaceAll("-", " ")
    : humanised(route);
}

function titleFieldOf(shape: Shape): string | null {
  if (shape.kind !== "component") return shape.titleField?.name ?? null;
  const ofType = (...types: string[]): Field | undefined =>
    shape.attributes.find((field) => field.kind === "scalar" && types.includes(field.type));
  return (ofType("string") ?? ofType("enumeration", "text", "email", "date"))?.name ?? null;
}

function describeShape(ctx: Context, shape: Shape, fields: Field[], layout: Layout | undefined): Dictionary {
  return {
    uid: shape.uid,
    label: labelOf(shape),
    titleField: titleFieldOf(shape),
    fields: fields.map((field) => describeField(ctx, shape, field, layout)),
  };
}

function columnsOf(type: ContentType, fields: Field[], layout: Layout | undefined): string[] {
  const open = fields.filter((field) => !field.private && field !== type.titleField);
  const possible = [...open.map(({ name }) => name), "createdAt", "updatedAt"];
  if (layout?.columns) return layout.columns.filter((name) => possible.includes(name));
  const short = open.filter((field) =>
    field.kind === "scalar"
      ? !LONG_TYPES.includes(field.type)
      : field.kind === "link" && !field.many && !field.media,
  );
  return [...short.slice(0, 3).map(({ name }) => name), "updatedAt"];
}

function describeType(ctx: Context, type: ContentType, layout: Layout | undefined): Dictionary {
  const { uid, kind, route, drafts, localized } = type;
  const edits = isApiType(type) && (may(ctx, type, "update") || may(ctx, type, "create"));
  const fields = shownFields(ctx, type, layout).filter((field) => edits || !field.private);
  return {
    ...describeShape(ctx, type, fields, layout),
    ...{ kind, route, drafts, localized },
    pluralLabel: pluralLabelOf(type),
    plugin: ctx.plugins.find(({ contentTypes }) => contentTypes?.some((one) => one.uid === uid))?.name,
    hasRoutes: isApiType(type),
    columns: columnsOf(type, fields, layout),
    rights: Object.fromEntries(actions.map((action) => [action, reachOf(ctx, type, action)])),
    mayConfigure: mayConfigure(ctx, type),
  };
}

/** The types that the caller may list, with their layouts applied. `StudioModel` in lib/client is its type. */
export async function describeModel(ctx: Context): Promise<Dictionary> {
  const layouts = await readLayouts(ctx);
  const types = [...ctx.model.types.values()].filter((type) => may(ctx, type, "find"));
  const components = new Set(types.flatMap(shapesWithin).filter(({ kind }) => kind === "component"));
  return {
    locales: ctx.settings.locales.map((code) => ({ code, name: languages.of(code) })),
    types: types.map((type) => describeType(ctx, type, layouts.get(type.uid))),
    components: [...components].map((shape) => {
      const layout = layouts.get(shape.uid);
      return describeShape(ctx, shape, shownFields(ctx, shape, layout), layout);
    }),
  };
}
