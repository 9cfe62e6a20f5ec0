export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface TextNode {
  type: "text";
  text: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  code?: boolean;
}

export type InlineNode = TextNode | { type: "link"; url: string; children: TextNode[] };

export interface ListBlock {
  type: "list";
  format: "ordered" | "unordered";
  children: (ListBlock | { type: "list-item"; children: InlineNode[] })[];
}

/** A node of Strapi's block editor. */
export type Block =
  | ListBlock
  | { type: "paragraph" | "quote"; children: InlineNode[] }
  | { type: "heading"; level: 1 | 2 | 3 | 4 | 5 | 6; children: InlineNode[] }
  | { type: "code"; language?: string; children: InlineNode[] }
  | { type: "image"; image: { [key: string]: Json }; children: InlineNode[] };

/** Every other type is read as a string, `biginteger` and the dates included. */
interface ReadAs {
  integer: number;
  float: number;
  decimal: number;
  boolean: boolean;
  json: Json;
  blocks: Block[];
}

/** What a write or a filter takes besides. */
interface AlsoGivenAs {
  biginteger: number;
  date: Date;
  datetime: Date;
}

type ValueOfType<Type> = Type extends keyof ReadAs ? ReadAs[Type] : string;

export type Value<Attribute> = Attribute extends { enum: readonly (infer Choice)[] }
  ? Choice
  : Attribute extends { returns: infer Type }
    ? ValueOfType<Type>
    : Attribute extends { type: infer Type }
      ? ValueOfType<Type>
      : never;

export type GivenValue<Attribute> =
  | Value<Attribute>
  | (Attribute extends { type: infer Type extends keyof AlsoGivenAs } ? AlsoGivenAs[Type] : never);

export type OneOrMany<Item> = Item | readonly Item[];

/** Shows an intersection as one object. */
export type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};
