import type { ContentType, ScalarField } from "../schema/model";
import { storageName } from "../schema/storage-name";

// A search or a filter on a relation finds the keys of rows, and must then look at each. Rows with long text lie
// far apart, so an index holds their short values side by side. Times are several times as wide as numbers, so a
// narrower one leaves them out.

const NUMBERS = ["integer", "biginteger", "float", "decimal", "boolean"];
const TYPES_HELD = { numbers: NUMBERS, brief: [...NUMBERS, "date", "time", "datetime", "enumeration"] };
/** PostgreSQL takes 32 columns in an index. */
const MOST_FIELDS = 20;

interface Brief {
  name: string;
  index: string;
  fields: ScalarField[];
}

const known = new WeakMap<ContentType, Brief[]>();

/** The narrower first. */
export function briefsOf(type: ContentType): Brief[] {
  let briefs = known.get(type);
  if (briefs) return briefs;
  const scalars = [...type.fields.values()].filter((field) => field.kind === "scalar");
  briefs = Object.entries(TYPES_HELD).map(([name, types]) => ({
    name,
    index: storageName(`${type.table}__${name}_idx`),
    fields: scalars.filter((field) => types.includes(field.type)).slice(0, MOST_FIELDS),
  }));
  known.set(type, briefs);
  return briefs;
}
