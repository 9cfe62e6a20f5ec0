import { SetupError } from "../errors";
import { buildField } from "./build-field";
import { chooseSearchFields, emptyComponent, emptyContentType } from "./build-shape";
import { attributeFault } from "./check-attribute";
import { parseComponent, parseContentType, type Attribute, type SchemaSource } from "./definition";
import { isApiType, type Model, type Shape } from "./model";

export interface Schemas {
  contentTypes: readonly SchemaSource[];
  components: readonly SchemaSource[];
}

interface Declared {
  origin: string;
  shape: Shape;
  attributes: Record<string, Attribute>;
  privateNames?: string[] | undefined;
}

/** Two schemas claim one uid, route or table. */
export class NameClashError extends SetupError {
  constructor(
    claim: string,
    readonly origins: readonly [string, string],
  ) {
    super(`${origins[1]}: ${claim} is already used by ${origins[0]}.`);
  }
}

function refuseClashes(declared: readonly Declared[]): void {
  const claimed = new Map([["the route /api/upload", "the upload API"]]);
  for (const { origin, shape } of declared) {
    if (/^(masthead|sqlite)_/.test(shape.table) && !shape.uid.startsWith("plugin::")) {
      throw new SetupError(`${origin}: collectionName: the name ${shape.table} is reserved.`);
    }
    const routes = shape.kind !== "component" && isApiType(shape) ? [`the route /api/${shape.route}`] : [];
    for (const claim of [`the uid ${shape.uid}`, `the table ${shape.table}`, ...routes]) {
      const earlier = claimed.get(claim);
      if (earlier) throw new NameClashError(claim, [earlier, origin]);
      claimed.set(claim, origin);
    }
  }
}

function refuseFaults(declared: readonly Declared[]): void {
  const all = new Map(declared.map(({ shape, attributes }) => [shape.uid, attributes]));
  const faults = declared.flatMap(({ origin, shape, attributes }) =>
    Object.entries(attributes).flatMap(([name, attribute]) => {
      const fault = attributeFault(shape, name, attribute, all);
      return fault ? [`${origin}: attributes.${name}: ${fault}.`] : [];
    }),
  );
  if (faults.length > 0) throw new SetupError(faults.join("\n"));
}

/** Checks the schemas and ties them together. A fault is reported with its file, field and reason. */
export function buildModel(schemas: Schemas): Model {
  const model: Model = { types: new Map(), components: new Map(), relations: [] };
  const declared: Declared[] = [];
  for (const source of schemas.contentTypes) {
    const definition = parseContentType(source);
    const shape = emptyContentType(source.uid, definition);
    model.types.set(shape.uid, shape);
    const privateNames = definition.options?.privateAttributes;
    declared.push({ origin: source.origin, shape, attributes: definition.attributes, privateNames });
  }
  for (const source of schemas.components) {
    const definition = parseComponent(source);
    const shape = emptyComponent(source.uid, definition);
    model.components.set(shape.uid, shape);
    declared.push({ origin: source.origin, shape, attributes: definition.attributes });
  }
  refuseClashes(declared);
  refuseFaults(declared);

  for (const { shape, attributes, privateNames = [] } of declared) {
    for (const [name, attribute] of Object.entries(attributes)) {
      const field = buildField(model, shape, name, attribute);
      shape.attributes.push(field);
      shape.fields.set(name, field);
    }
    for (const field of shape.fields.values()) field.private ||= privateNames.includes(field.name);
  }
  model.types.forEach(chooseSearchFields);
  return model;
}
