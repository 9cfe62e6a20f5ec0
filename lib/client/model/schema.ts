import type { Attributes as AttributesOf, FieldName, NestedName } from "./attributes";
import type { Known, Schemas } from "./registry";
import type * as Struct from "./struct";
import type * as UID from "./uid";

type SchemaOf<U, Loose> = U extends Known ? Schemas[U] : Loose;

export type ContentType<U extends UID.ContentType = UID.ContentType> = SchemaOf<U, Struct.ContentTypeSchema>;
export type Component<U extends UID.Component = UID.Component> = SchemaOf<U, Struct.ComponentSchema>;
export type Schema<U extends UID.Schema = UID.Schema> = SchemaOf<U, Struct.Schema>;

export type Attributes<U extends UID.Schema = UID.Schema> = U extends Known
  ? AttributesOf<U>
  : Struct.SchemaAttributes;

export type AttributeNames<U extends UID.Schema = UID.Schema> = U extends unknown
  ? keyof Attributes<U> & string
  : never;

export type PopulatableAttributeNames<U extends UID.Schema> = U extends Known
  ? NestedName<U, "server">
  : string;
export type NonPopulatableAttributeNames<U extends UID.Schema> = U extends Known
  ? FieldName<U, "server">
  : string;
