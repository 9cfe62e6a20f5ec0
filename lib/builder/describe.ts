import { isDeepStrictEqual } from "node:util";
import { FILE_UID } from "@/lib/cms";
import {
  everyField,
  isComponent,
  labelOf,
  loadedSchemaOf,
  type Attribute,
  type Draft,
  type DraftShape,
} from "./draft";
import { hasChanged, KEPT_CODE, type FileChange } from "./file-changes";

type State = "saved" | "new" | "changed";

export interface ShapeDescription {
  uid: string;
  kind: string;
  displayName: string;
  singularName: unknown;
  pluralName: unknown;
  drafts: boolean;
  localized: boolean;
  editable: DraftShape["editable"];
  file: string | null;
  state: State;
  fields: { name: string; attribute: Attribute; state: State | "fixed"; savedName: string | null }[];
}

function describeShape(shape: DraftShape): ShapeDescription {
  const { uid, editable, file, saved } = shape;
  const { kind = "collectionType", info, options, pluginOptions, attributes = {} } = loadedSchemaOf(shape);
  const fields = Object.entries(attributes).map(([name, loaded]): ShapeDescription["fields"][number] => {
    const field = shape.fields.find((candidate) => candidate.name === name);
    if (!field) return { name, attribute: loaded, state: "fixed", savedName: name };
    const { savedName, attribute } = field;
    if (savedName === null) return { ...field, state: "new" };
    const isSame = isDeepStrictEqual(
      JSON.parse(JSON.stringify(attribute)),
      saved?.loaded.attributes?.[savedName],
    );
    return { ...field, state: isSame && savedName === name ? "saved" : "changed" };
  });
  return {
    uid,
    kind: isComponent(shape) ? "component" : String(kind),
    displayName: labelOf(shape),
    singularName: info?.singularName,
    pluralName: info?.pluralName,
    drafts: options?.draftAndPublish === true,
    localized: pluginOptions?.i18n?.localized === true,
    editable,
    file,
    state: !saved ? "new" : hasChanged(shape) ? "changed" : "saved",
    fields,
  };
}

/** Files are linked by media fields, and the members' rights are not content. */
export function describeShapes({ shapes }: Draft): ShapeDescription[] {
  return shapes
    .filter(({ uid }) => uid !== FILE_UID && !/^plugin::users-permissions\.(role|permission)$/.test(uid))
    .map(describeShape);
}

/** What the files' side of a plan has to tell. The database's side comes from the migration. */
export function noticesFor(draft: Draft, files: readonly FileChange[]): string[] {
  const keptUids = draft.shapes
    .filter(
      ({ head, saved, uid }) =>
        saved?.uid === uid && head.info && head.info.singularName !== saved.loaded.info?.singularName,
    )
    .map(
      (shape) =>
        `${labelOf(shape)} keeps its uid, ${shape.uid}, and its folder, because the project's code uses them.`,
    );
  const renamedAgain = [
    ...draft.shapes.map(({ uid, saved, head }) => ({ first: head.renamedFrom, from: saved?.uid, to: uid })),
    ...everyField(draft).map(({ field }) => ({
      first: field.attribute.renamedFrom,
      from: field.savedName,
      to: field.name,
    })),
  ]
    .filter(({ first, from, to }) => first && from && from !== to && first !== to)
    .map(
      ({ first, from }) =>
        `${from} was once ${String(first)}. Migrate any database that still has that name before you deploy this.`,
    );
  const keepsCode = files.some(({ path }) => path.startsWith(KEPT_CODE));
  return [
    ...keptUids,
    ...renamedAgain,
    ...(keepsCode ? [`The code of removed types is kept in ${KEPT_CODE}.`] : []),
  ];
}
