import { createHash } from "node:crypto";

const POSTGRES_NAME_BYTES = 63;
const POSTGRES_OWN_COLUMNS = ["tableoid", "xmin", "xmax", "cmin", "cmax", "ctid"];

/** A name for a table, column or index that either database takes. One that is too long ends in its own hash, so none collide. */
export function storageName(name: string): string {
  if (POSTGRES_OWN_COLUMNS.includes(name)) return `${name}~`;
  if (name.length <= POSTGRES_NAME_BYTES) return name;
  const hash = createHash("sha256").update(name).digest("hex").slice(0, 10);
  return `${name.slice(0, POSTGRES_NAME_BYTES - hash.length - 1)}_${hash}`;
}
