import { dataOf, type Send } from "../transport";

/** A field as `schema.json` has it. */
export interface Attribute {
  [key: string]: unknown;
  type: string;
  relation?: string | undefined;
  target?: string | undefined;
  inversedBy?: string | undefined;
  mappedBy?: string | undefined;
  morphBy?: string | undefined;
  component?: string | undefined;
  components?: string[] | undefined;
  allowedTypes?: string[] | undefined;
  enum?: string[] | undefined;
  pluginOptions?: { i18n?: { localized?: boolean } } | undefined;
}

export interface SchemaField {
  name: string;
  /** Null if it is new. */
  savedName: string | null;
  attribute: Attribute;
  /** A `fixed` field comes from a plugin or from code. */
  state: "saved" | "new" | "changed" | "fixed";
}

interface TypeSettings {
  displayName: string;
  singularName: string;
  pluralName: string;
  drafts: boolean;
  localized: boolean;
}

/** A content type or a component. A component has no singular or plural name. */
export interface SchemaShape extends TypeSettings {
  uid: string;
  kind: "collectionType" | "singleType" | "component";
  /** A built-in type only takes more `fields`. */
  editable: "all" | "fields" | "nothing";
  /** From the project's folder. */
  file: string | null;
  state: "saved" | "new" | "changed";
  fields: SchemaField[];
}

export interface Schemas {
  folder: string;
  /** True if no project was named, so that `folder` lies among the site's data. */
  isDefaultFolder: boolean;
  shapes: SchemaShape[];
}

/** Without `uid` or `was`, an edit adds. With it, another name is a rename. */
export type SchemaEdit =
  | ({ op: "setType"; uid?: string | undefined; kind: "collectionType" | "singleType" } & TypeSettings)
  | { op: "setComponent"; uid?: string | undefined; displayName: string; category: string; name: string }
  | { op: "remove"; uid: string }
  | { op: "setField"; uid: string; name: string; was?: string | undefined; attribute: Attribute }
  | { op: "removeField"; uid: string; name: string }
  | { op: "moveField"; uid: string; name: string; to: number };

export interface SchemaPlan {
  id: string;
  changes: {
    action: "run" | "add" | "retire" | "return" | "rename" | "convert" | "configure" | "drop";
    summary: string;
  }[];
  notices: string[];
  /** Null is no file. */
  files: { path: string; before: string | null; after: string | null }[];
}

/** Only under `masthead dev`. Each call takes all the edits that have not been applied. */
export interface TypeBuilderClient {
  draft(edits: SchemaEdit[]): Promise<Schemas>;
  plan(edits: SchemaEdit[]): Promise<SchemaPlan>;
  /** Fails with 409 if the plan would no longer be the same. */
  apply(edits: SchemaEdit[], planId: string): Promise<SchemaPlan>;
}

export function createTypeBuilderClient(send: Send): TypeBuilderClient {
  return {
    draft: (edits) => dataOf(send("POST", "/_staff/schemas/draft", { body: { edits } })),
    plan: (edits) => dataOf(send("POST", "/_staff/schemas/plan", { body: { edits } })),
    apply: (edits, planId) => dataOf(send("POST", "/_staff/schemas/apply", { body: { edits, planId } })),
  };
}
