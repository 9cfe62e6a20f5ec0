import { SetupError } from "../errors";
import type { Plugin } from "../plugin";
import { virtualFunction } from "../query/virtuals";
import { buildField } from "./build-field";
import { chooseSearchFields, emptyComponent, emptyContentType, tieGates, uniqueKey } from "./build-shape";
import { attributeFault, uniqueKeyFault, type Declarations } from "./check-attribute";
import { declaredIndex, indexFault } from "./declared-indexes";
import { parseComponent, parseContentType, type Attribute, type ContentTypeDefinition } from "./definition";
import { isApiType, type Model, type Shape } from "./model";
import { normalise, separateDoublyOwned } from "./normalise";

interface Declared {
  origin: string;
  shape: Shape;
  attributes: Record<string, Attribute>;
  options?: ContentTypeDefinition["options"];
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
  const claimed = new Map([
    ["the route /api/upload", "the upload API"],
    ["the route /api/users", "the members API"],
  ]);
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

function refuseFaults(declared: readonly Declared[], all: Declarations, plugins: readonly Plugin[]): void {
  const faults = declared.flatMap(({ origin, shape, attributes, options }) => {
    const at = (place: string, fault: string | undefined): string[] =>
      fault ? [`${origin}: ${place}: ${fault}.`] : [];
    const ofAttributes = Object.entries(attributes).flatMap(([name, attribute]) => {
      const uncomputed = attribute.type === "virtual" && !virtualFunction(plugins, shape, name);
      return at(
        `attributes.${name}`,
        uncomputed
          ? "no function in virtualAttributes computes it"
          : attributeFault(shape, name, attribute, all),
      );
    });
    const ofKeys = options?.uniqueKeys?.flatMap((names) =>
      at("options.uniqueKeys", uniqueKeyFault(names, attributes)),
    );
    const ofIndexes = options?.indexes?.flatMap((keys) =>
      at("options.indexes", indexFault(keys, attributes)),
    );
    return [...ofAttributes, ...(ofKeys ?? []), ...(ofIndexes ?? [])];
  });
  if (faults.length > 0) throw new SetupError(faults.join("\n"));
}

function fill(model: Model, { shape, attributes, options }: Declared, all: Declarations): void {
  for (const [name, attribute] of Object.entries(attributes)) {
    const field = buildField(model, shape, name, attribute, all);
    if (field.kind !== "virtual") shape.attributes.push(field);
    shape.fields.set(name, field);
  }
  if (shape.kind === "component") return;
  for (const field of shape.fields.values())
    field.private ||= options?.privateAttributes?.includes(field.name) ?? false;
  shape.uniqueKeys = options?.uniqueKeys?.map((names) => uniqueKey(shape, names)) ?? [];
  shape.indexes = options?.indexes?.map((keys) => declaredIndex(shape, keys)) ?? [];
  tieGates(shape);
  chooseSearchFields(shape);
}

/** Checks the plugins' schemas and ties them together. A fault is reported with its file, field and reason. */
export function buildModel(plugins: readonly Plugin[]): Model {
  const model: Model = { types: new Map(), components: new Map(), relations: [] };
  const declared: Declared[] = [];
  for (const source of plugins.flatMap((plugin) => plugin.contentTypes ?? [])) {
    const definition = parseContentType(normalise(source, plugins));
    const shape = emptyContentType(source, definition);
    model.types.set(shape.uid, shape);
    declared.push({ ...definition, origin: source.origin, shape });
  }
  for (const source of plugins.flatMap((plugin) => plugin.components ?? [])) {
    const definition = parseComponent(normalise(source, plugins));
    const shape = emptyComponent(source, definition);
    model.components.set(shape.uid, shape);
    declared.push({ ...definition, origin: source.origin, shape });
  }
  const all = new Map(declared.map(({ shape, attributes }) => [shape.uid, attributes]));
  separateDoublyOwned(all);
  refuseClashes(declared);
  refuseFaults(declared, all, plugins);
  for (const one of declared) fill(model, one, all);
  return model;
}
