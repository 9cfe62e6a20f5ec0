import { isApiType, isDictionary, type Dictionary, type Field, type Shape } from "@/lib/cms";

function partOf(value: unknown, key: string): Dictionary {
  const part = isDictionary(value) ? value[key] : undefined;
  return isDictionary(part) ? part : {};
}

function describeKind(field: Field, declared: Dictionary): Dictionary {
  switch (field.kind) {
    case "scalar": {
      const { enum: choices, default: fallback, generated } = field.rules;
      return {
        type: field.type,
        enum: field.type === "enumeration" ? choices : undefined,
        default: fallback ?? undefined,
        generated: generated || undefined,
      };
    }
    case "virtual":
      return { type: "virtual", returns: field.returns };
    case "component": {
      const uids = field.components.map(({ uid }) => uid);
      return field.zone
        ? { type: "dynamiczone", components: uids }
        : { type: "component", component: uids[0], repeatable: field.many };
    }
    case "morph":
      return { type: "relation", relation: declared.relation };
    default:
      return field.kind === "link" && field.media
        ? { type: "media", multiple: field.many }
        : { type: "relation", relation: declared.relation, target: field.target.uid };
  }
}

function describeAttributes(shape: Shape): Dictionary {
  const described: Dictionary = {};
  for (const [name, field] of shape.fields) {
    const declared = partOf(shape.schema, "attributes")[name];
    // The engine's own fields are the same for every type, and matter here only if one is kept private.
    if (!isDictionary(declared) && !field.private) continue;
    const written = isDictionary(declared) ? declared : { relation: "oneToMany" };
    // A field that a condition can hide is not required while hidden, and a computed one may come out null.
    const required = written.required === true && !field.visibleIf && field.kind !== "virtual";
    described[name] = {
      ...describeKind(field, written),
      writable: field.writable ? undefined : false,
      required: required || undefined,
      private: field.private || undefined,
    };
  }
  return described;
}

/** A schema in Strapi's words, with custom fields resolved and only the keys that bear on types. */
export function describeShape(shape: Shape): Dictionary {
  const { uid, kind } = shape;
  const attributes = describeAttributes(shape);
  if (kind === "component") return { modelType: "component", uid, attributes };
  const { singularName, pluralName } = partOf(shape.schema, "info");
  return {
    modelType: "contentType",
    uid,
    kind,
    route: isApiType(shape) ? shape.route : undefined,
    info: { singularName, pluralName },
    options: { draftAndPublish: shape.drafts },
    pluginOptions: shape.localized ? { i18n: { localized: true } } : undefined,
    attributes,
  };
}
