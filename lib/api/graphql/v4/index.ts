import { mapSchema, MapperKind } from "@graphql-tools/utils";
import {
  getNamedType,
  GraphQLID,
  GraphQLInputObjectType,
  GraphQLObjectType,
  isObjectType,
  type GraphQLInputType,
  type GraphQLSchema,
} from "graphql";
import type { ContentType, Model, Shape } from "@/lib/cms";
import { PublishTimes } from "../../older/publication";
import type { Reader } from "../reader";
import { typeName } from "../schema/names";
import { asEntity } from "./by-id";
import { resolverOf, STATE_ARGUMENT, type FieldConfig, type Fields } from "./fields";
import { mutationsOf } from "./mutations";
import { queriesOf } from "./queries";
import { metaType, wrappersOf, type Wrappers } from "./wrappers";

/** A relation, its `data`, and their `attributes`. */
export const FIELDS_PER_LEVEL = 3;

const LOCALE = "I18NLocale";

const timesByOperation = new WeakMap<Reader, PublishTimes>();

function withPublishTime(type: ContentType, today: FieldConfig): FieldConfig {
  return {
    ...today,
    async resolve(entry, args, operation, info) {
      const times = timesByOperation.get(operation.reader) ?? new PublishTimes(operation.ctx);
      timesByOperation.set(operation.reader, times);
      return times.of(type, {
        id: entry.id,
        publishedAt: await resolverOf(today)(entry, args, operation, info),
      });
    },
  };
}

function asCollection(type: GraphQLObjectType, today: FieldConfig): FieldConfig {
  return { ...today, type, resolve: async (...all) => ({ nodes: await resolverOf(today)(...all) }) };
}

function attributesOf(shape: Shape, today: Fields, wrappers: ReadonlyMap<string, Wrappers>): Fields {
  const fields = { ...today };
  for (const [name, config] of Object.entries(today)) {
    const field = shape.fields.get(name);
    const around = wrappers.get(getNamedType(config.type).name);
    if (name === "publishedAt" && shape.kind !== "component") fields[name] = withPublishTime(shape, config);
    if (!around || !field || !("target" in field)) continue;
    fields[name] = field.many
      ? { ...asCollection(around.related, config), args: { ...config.args, ...STATE_ARGUMENT } }
      : asEntity(around, config);
  }
  return fields;
}

/** In Strapi 4, every list is what these are today. */
function withoutConnections(fields: Fields): Fields {
  const isConnection = (name: string): boolean =>
    name.endsWith("_connection") && name.replace(/_connection$/, "") in fields;
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !isConnection(name)));
}

function fieldsOf(type: GraphQLObjectType | null | undefined): Fields {
  return type?.toConfig().fields ?? {};
}

/** The fields that each object type has in Strapi 4, for those in which they differ. */
function olderFields(
  schema: GraphQLSchema,
  model: Model,
  wrappers: ReadonlyMap<string, Wrappers>,
): Map<string, Fields> {
  const [queries, mutations] = [fieldsOf(schema.getQueryType()), fieldsOf(schema.getMutationType())];
  const roots = { ...queries, ...mutations };
  const changed = new Map([
    ["Query", queries],
    ["Mutation", mutations],
  ]);
  for (const shape of [...model.types.values(), ...model.components.values()]) {
    const name = typeName(shape);
    const [type, item, around] = [schema.getType(name), schema.getType(`${name}BinItem`), wrappers.get(name)];
    if (isObjectType(type)) changed.set(name, attributesOf(shape, fieldsOf(type), wrappers));
    if (isObjectType(item)) changed.set(item.name, { id: { type: GraphQLID }, ...fieldsOf(item) });
    if (shape.kind === "component" || !around) continue;
    Object.assign(queries, queriesOf(shape, around, roots));
    Object.assign(mutations, mutationsOf(shape, around, roots));
  }
  const [locales, ofLocales] = [roots.i18NLocales, wrappers.get(LOCALE)];
  if (locales && ofLocales) queries.i18NLocales = asCollection(ofLocales.list, locales);
  return changed;
}

/**
 * Strapi 4's schema, made from today's as a project has left it. Each field calls today's resolver,
 * so the project's policies, middleware and `shadowCRUD` hold here too.
 */
export function toStrapi4(schema: GraphQLSchema, model: Model): GraphQLSchema {
  const meta = metaType(schema);
  const names = [...model.types.values()].map(typeName);
  const entities = [...names, LOCALE].map((name) => schema.getType(name)).filter(isObjectType);
  const wrappers = new Map(entities.map((type) => [type.name, wrappersOf(type, meta)]));
  const wrapping = new Map(
    [...wrappers.values()].flatMap(Object.values<GraphQLObjectType>).map((type) => [type.name, type]),
  );
  const changed = olderFields(schema, model, wrappers);
  const id = { type: schema.getType("IDFilterInput") as GraphQLInputType };

  return mapSchema(schema, {
    [MapperKind.OBJECT_TYPE](type) {
      const fields = changed.get(type.name);
      if (!fields) return wrapping.get(type.name);
      return new GraphQLObjectType({ ...type.toConfig(), fields: withoutConnections(fields) });
    },
    [MapperKind.INPUT_OBJECT_TYPE](type) {
      if (!names.some((name) => type.name === `${name}FiltersInput`)) return undefined;
      const config = type.toConfig();
      return new GraphQLInputObjectType({ ...config, fields: { id, ...config.fields } });
    },
  });
}
