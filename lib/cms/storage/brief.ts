import type { ContentType, ScalarField } from "../schema/model";
import { storageName } from "../schema/storage-name";

// A search or a filter on a relation finds the keys of rows, and must then look at each. Rows with long text lie
// far apart, so one index holds all their short values side by side.

const SHORT_TYPES = ["integer", "biginteger", "float", "decimal", "boolean", "date", "time", "datetime"];
/** PostgreSQL takes 32 columns in an index. */
const MOST_FIELDS = 20;

interface Brief {
  index: string;
  fields: ScalarField[];
}

const briefs = new WeakMap<ContentType, Brief>();

export function briefOf(type: ContentType): Brief {
  let brief = briefs.get(type);
  if (brief) return brief;
  const fields = [...type.fields.values()]
    .filter((field) => field.kind === "scalar")
    .filter((field) => SHORT_TYPES.includes(field.type) || field.type === "enumeration");
  brief = { index: storageName(`${type.table}__brief_idx`), fields: fields.slice(0, MOST_FIELDS) };
  briefs.set(type, brief);
  return brief;
}
