import _ from "lodash";
import { z } from "zod";

const name = z.string().nullish();

const attribute = z.looseObject({
  type: name,
  relation: name,
  target: name,
  mappedBy: name,
  inversedBy: name,
  morphBy: name,
});

/** As much of a `schema.json` as the import reads. The engine checks the rest when it loads the project. */
export const schemaFormat = z.looseObject({
  kind: name,
  options: z.looseObject({ draftAndPublish: z.boolean().nullish() }).nullish(),
  attributes: z.record(z.string(), attribute),
});

export type Attribute = z.output<typeof attribute>;
export type Schema = z.output<typeof schemaFormat>;

/** Types and components, by uid. */
export type Schemas = Map<string, Schema>;

const RESERVED = /^(id|documentId|(created|updated|published)At|(created|updated)By|locale|localizations)$/i;

/** Older versions of Strapi let a type's own field have a name that is now the system's. */
export function todaysName(name: string): string {
  return RESERVED.test(name) ? `legacy${_.upperFirst(name)}` : name;
}

export function isLocalized(schema: object): boolean {
  return _.get(schema, "pluginOptions.i18n.localized") === true;
}

export function hasDrafts(schema: Pick<Schema, "options">): boolean {
  return schema.options?.draftAndPublish === true;
}
