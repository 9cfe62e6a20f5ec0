import { invalid, modelOf, SetupError, type Plugin, type SchemaSource } from "@/lib/cms";
import { isComponent, labelOf, loadedSchemaOf, type Draft, type DraftShape } from "./draft";
import { moveField, removeField, setField } from "./edit-fields";
import { removeShape, setComponent, setType } from "./edit-shapes";
import { parseEdits, type Edit } from "./edits";
import { hasChanged } from "./file-changes";
import { readDraft, type LoadedSite } from "./read-draft";

/** The model that some edits would make. */
interface Proposal {
  draft: Draft;
  /** The site's plugins, as they would be loaded. */
  plugins: Plugin[];
}

function applyEdit(draft: Draft, edit: Edit): void {
  switch (edit.op) {
    case "setType":
      return setType(draft, edit);
    case "setComponent":
      return setComponent(draft, edit);
    case "remove":
      return removeShape(draft, edit);
    case "setField":
      return setField(draft, edit);
    case "removeField":
      return removeField(draft, edit);
    case "moveField":
      return moveField(draft, edit);
  }
}

function sourceOf(shape: DraftShape): SchemaSource {
  // Through JSON, as a file's content comes: that drops the keys that edits have unset.
  return {
    uid: shape.uid,
    origin: labelOf(shape),
    schema: JSON.parse(JSON.stringify(loadedSchemaOf(shape))),
  };
}

function pluginsWith({ shapes, removed }: Draft, loaded: readonly Plugin[]): Plugin[] {
  const changed = shapes.filter(hasChanged);
  const replaced = new Set([...removed, ...changed].map(({ saved }) => saved?.uid));
  const others = (sources: readonly SchemaSource[] = []): SchemaSource[] =>
    sources.filter(({ uid }) => !replaced.has(uid));
  return [
    ...loaded.map((plugin) => ({
      ...plugin,
      contentTypes: others(plugin.contentTypes),
      components: others(plugin.components),
    })),
    {
      name: "type-builder",
      contentTypes: changed.filter((shape) => !isComponent(shape)).map(sourceOf),
      components: changed.filter(isComponent).map(sourceOf),
    },
  ];
}

/** What would stop a start is, here, a fault in the caller's edits. */
export function asRefusal(error: unknown): unknown {
  return error instanceof SetupError ? invalid(error.message) : error;
}

/** Makes the edits in memory, and refuses them unless the engine would take the result. */
export function propose(folder: string, site: LoadedSite, edits: unknown): Proposal {
  const draft = readDraft(folder, site);
  for (const edit of parseEdits(edits)) applyEdit(draft, edit);
  const plugins = pluginsWith(draft, site.plugins);
  try {
    modelOf(plugins);
  } catch (error) {
    throw asRefusal(error);
  }
  return { draft, plugins };
}
