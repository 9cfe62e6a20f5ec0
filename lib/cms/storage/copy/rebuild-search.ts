import type { Database } from "../../database/database";
import { emptyContentType, scalarField } from "../../schema/build-shape";
import type { ContentTypeDefinition } from "../../schema/definition";
import type { ContentType, ScalarField } from "../../schema/model";
import { buildSearchIndex } from "../apply/refresh";
import type { StoredModel, StoredShape } from "../stored-model";

/** As much of a type as indexing it takes, from what `describeModel` stored of it. */
function searchedType(shape: StoredShape, search: NonNullable<StoredShape["search"]>): ContentType {
  const { name: uid, table } = shape;
  const definition = { kind: "collectionType", info: { singularName: uid, pluralName: table } };
  const type = emptyContentType({ uid, origin: uid, schema: null }, definition as ContentTypeDefinition);

  function fieldNamed(name: string | undefined): ScalarField {
    const field = shape.fields.find((one) => one.name === name);
    if (field?.kind !== "scalar") throw new Error(`${uid} has no field ${name} to search.`);
    return scalarField(field.name, { type: field.type });
  }

  for (const [name, role, gatedBy] of search.fields
    .split(",")
    .flatMap((one) => (one ? [one.split(":")] : []))) {
    const field = { ...fieldNamed(name), ...(gatedBy && { gate: { type, by: fieldNamed(gatedBy) } }) };
    type.searchFields.push(field);
    if (role === "title") type.titleField = field;
  }
  return { ...type, table, searchTable: search.table };
}

/** Needs no schemas, so a site can be restored without its project at hand. */
export async function rebuildSearch(tx: Database, model: StoredModel): Promise<void> {
  for (const shape of model) if (shape.search) await buildSearchIndex(tx, searchedType(shape, shape.search));
}
