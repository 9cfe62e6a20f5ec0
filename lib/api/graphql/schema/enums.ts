import slugify from "@sindresorhus/slugify";
import type { ScalarField, Shape } from "@/lib/cms";
import type { SchemaDraft } from "./draft";
import { enumName, isName } from "./names";
import { scalarName } from "./scalars";

/** As Strapi spells a value. One that GraphQL would still refuse, or that is taken, gains underscores. */
function memberName(value: string, taken: ReadonlyMap<string, string>): string {
  const slug = slugify(value, { decamelize: false, lowercase: false, separator: "_" });
  let name = isName(slug) && !["true", "false", "null"].includes(slug) ? slug : `_${slug || taken.size}`;
  while (taken.has(name)) name += "_";
  return name;
}

/** The type of a scalar field's value. An enumeration's is defined on the way. */
export function valueType(draft: SchemaDraft, shape: Shape, field: ScalarField): string {
  if (field.type !== "enumeration" || !field.rules.enum?.length) return scalarName(field.type);
  const members = new Map<string, string>();
  for (const value of field.rules.enum) members.set(memberName(value, members), value);
  const name = enumName(shape, field);
  draft.define(`enum ${name} { ${[...members.keys()].join(" ")} }`, Object.fromEntries(members));
  return name;
}
