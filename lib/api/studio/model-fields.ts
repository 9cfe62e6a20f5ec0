import {
  alternativesOf,
  isDictionary,
  isReachable,
  type Context,
  type Dictionary,
  type Field,
  type Layout,
  type ScalarField,
  type Shape,
} from "@/lib/cms";

export function upperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "contactEmail" and "contact_email" both read "Contact email". */
export function humanised(name: string): string {
  const parts = name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu) ?? [name];
  const isAcronym = (word: string): boolean => word.length > 1 && word === word.toUpperCase();
  return upperFirst(parts.map((word) => (isAcronym(word) ? word : word.toLowerCase())).join(" "));
}

/** A part of a schema as it was written, of which the engine keeps only what it needs. */
export function declared({ schema }: Shape, part: "info" | "attributes"): Dictionary {
  return isDictionary(schema) && isDictionary(schema[part]) ? schema[part] : {};
}

function scalarDetails({ type, unique, rules }: ScalarField): Dictionary {
  const { targetField, generated, min, max, minLength, maxLength } = rules;
  return {
    ...{ type, targetField, generated, min, max, minLength, maxLength },
    enum: rules.enum,
    default: type === "password" ? undefined : rules.default,
    unique: unique !== "none",
    virtual: false,
  };
}

function detailsOf(ctx: Context, field: Exclude<Field, { kind: "localizations" }>): Dictionary {
  if (field.kind === "scalar") return { kind: "scalar", ...scalarDetails(field) };
  if (field.kind === "virtual") return { kind: "scalar", type: field.returns, unique: false, virtual: true };
  const { many } = field;
  if (field.kind === "component") {
    const { zone, components, rules } = field;
    const uids = components.map(({ uid }) => uid);
    return { kind: "component", many, zone, components: uids, min: rules.min, max: rules.max };
  }
  if (field.kind === "morph") {
    const targets = (alternativesOf(ctx, field) ?? []).map(({ uid }) => uid);
    const exclusive = field.relation.exclusiveTo.length > 0;
    return { kind: "relation", many, targets, polymorphic: true, exclusive, inverse: false };
  }
  const { media, inverse, relation, target } = field;
  if (media)
    return { kind: "media", many, allowedTypes: media.allowedTypes?.length ? media.allowedTypes : null };
  const exclusive = inverse ? relation.toOne : relation.exclusive;
  return { kind: "relation", many, targets: [target.uid], polymorphic: false, exclusive, inverse };
}

/** The fields that a schema declares and the caller can reach, in the order of the layout. */
export function shownFields(ctx: Context, shape: Shape, layout: Layout | undefined): Field[] {
  const inSchema = Object.keys(declared(shape, "attributes"));
  const placed = layout?.fields.map(({ name }) => name).filter((name) => inSchema.includes(name)) ?? [];
  return [...new Set([...placed, ...inSchema])]
    .flatMap((name) => shape.fields.get(name) ?? [])
    .filter((field) => isReachable(ctx, field));
}

export function describeField(
  ctx: Context,
  shape: Shape,
  field: Field,
  layout: Layout | undefined,
): Dictionary {
  const { name, shared, visibleIf } = field;
  const { label, hint, hidden = false } = layout?.fields.find((placed) => placed.name === name) ?? {};
  const attribute = declared(shape, "attributes")[name];
  return {
    ...{ name, hidden, shared, visibleIf },
    label: label || humanised(name),
    hint: hint || null,
    private: field.private,
    readOnly: !field.writable || field.kind === "virtual",
    required: isDictionary(attribute) && attribute.required === true,
    ...(field.kind !== "localizations" && detailsOf(ctx, field)),
  };
}
