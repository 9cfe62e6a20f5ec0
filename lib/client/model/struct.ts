/** An attribute as its `schema.json` declares it, as far as that bears on types. */
export interface Attribute {
  type: string;
  required?: boolean;
  private?: boolean;
}

export type SchemaAttributes = Record<string, Attribute>;

export interface ComponentSchema {
  modelType: "component";
  uid: string;
  attributes: SchemaAttributes;
}

export interface ContentTypeSchema {
  modelType: "contentType";
  uid: string;
  kind: "collectionType" | "singleType";
  info: { singularName: string; pluralName: string; displayName?: string };
  options?: { draftAndPublish?: boolean };
  pluginOptions?: { i18n?: { localized?: boolean } };
  attributes: SchemaAttributes;
}

export type Schema = ContentTypeSchema | ComponentSchema;
