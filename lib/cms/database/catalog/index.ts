import type { Database } from "../database";
import type { Catalog } from "./catalog";
import { postgresCatalog } from "./postgres";
import { sqliteCatalog } from "./sqlite";

export type { ColumnLayout, SchemaObject, TableLayout, Value } from "./catalog";

export function catalogOf({ dialect }: Database): Catalog {
  return dialect.name === "sqlite" ? sqliteCatalog : postgresCatalog;
}
