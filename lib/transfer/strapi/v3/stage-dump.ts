import { basename } from "node:path";
import _ from "lodash";
import pluralize from "pluralize";
import { neededFirst } from "../../load/needed-first";
import type { ImportOptions } from "../../options";
import { asText } from "../../source";
import { parseJson } from "../../text/stream-json";
import type { Exported, StageExport, Workplace } from "../exported";
import { settle } from "../stage/settle";
import { isComponentUid, isProjectUid, PERMISSION_UID } from "../uids";
import type { Dump } from "./dump";
import { fileOf, findFiles, looksLikeCollection, type Found } from "./find-files";
import { componentsIn, type OldModel } from "./model/old-model";
import { readModels } from "./model/read-models";
import { toSchema } from "./model/to-schema";
import { readCollection } from "./mongo/read-collection";
import { stageMirroredLinks, stageOwnLinks } from "./stage-links";
import { strayKeysOf, toRow } from "./to-row";

async function readSettings(
  file: string | undefined,
  { encoding }: ImportOptions,
): Promise<Map<string, unknown>> {
  const settings = new Map<string, unknown>();
  for await (const {
    value: { key, value },
  } of file ? readCollection(file, encoding, _.noop) : [])
    settings.set(asText(key), typeof value === "string" ? parseJson(value) : value);
  return settings;
}

function innermostFirst(models: OldModel[]): OldModel[] {
  return neededFirst(models, (model) => models.filter(({ uid }) => componentsIn(model).includes(uid)));
}

async function stageCollection(
  dump: Dump,
  model: OldModel,
  file: string,
  { options, surveyed }: Workplace,
): Promise<void> {
  const { stage, exported } = dump;
  const note = dump.noteFor(basename(file));
  const strays = new Set<string>();
  let place = 0;
  for await (const placed of readCollection(file, options.encoding, note)) {
    await surveyed?.();
    const { origin, value } = placed;
    // `count` has no right of its own today: it goes with `find`.
    if (model.uid === PERMISSION_UID && (value.enabled !== true || value.action === "count")) continue;
    if (typeof value._id !== "string" && typeof value._id !== "number") {
      exported.refused.push({ origin, reason: "It has no _id." });
      continue;
    }
    const row = await toRow(dump, model, placed);
    if (await stage.add(row)) await stageOwnLinks(dump, row, value, ++place);
    else exported.refused.push({ origin, reason: "An earlier document has the same _id." });
    if (model.uid !== PERMISSION_UID) for (const key of strayKeysOf(model, value)) strays.add(key);
  }
  if (strays.size > 0)
    note(
      "field",
      `The model ${model.name} has no field for ${[...strays].join(", ")}. Add what you need, and import again.`,
    );
}

/** Whoever runs `mongoexport` names the file, often after the model rather than its collection. */
function dataFileOf(found: Found, model: OldModel, models: OldModel[]): string | undefined {
  const aliases = isComponentUid(model.uid) ? [] : [pluralize(model.name), model.name];
  const free = aliases.filter(
    (name) =>
      !models.some(
        (other) => other !== model && (other.collectionName === name || other.name === model.name),
      ),
  );
  for (const name of [model.collectionName, ...free]) {
    const file = fileOf(found, name);
    if (file) return file;
  }
  return undefined;
}

function reasonToSkip(file: string): string {
  if (/strapi_administrator/.test(file))
    return "Staff accounts are not imported. Invite your editors in the studio.";
  return /strapi_webhooks/.test(file)
    ? "Set up your webhooks again in the studio."
    : "No model of the project has this collection.";
}

/** Reads a Strapi 3 project's models, and its collections as `mongoexport` or `mongodump` wrote them. */
export const stageDump: StageExport = async (path, workplace) => {
  const { stage, scratch, options } = workplace;
  const found = await findFiles(path, scratch);
  const store = fileOf(found, "core_store");
  const settings = await readSettings(store, options);
  const models = readModels(found.definitions, settings);
  const exported: Exported = {
    format: "Strapi 3 dump",
    schemas: new Map(),
    settings,
    uploads: found.uploads,
    skipped: [],
    refused: [],
    remarks: [],
  };
  const noteFor: Dump["noteFor"] = (origin) => (topic, message) =>
    void exported.remarks.push({ origin, topic, message });
  const dump = { stage, exported, models, noteFor };
  for (const model of models) exported.schemas.set(model.uid, toSchema(model, models, noteFor(model.uid)));

  const read = [store, fileOf(found, "i18n_locales")];
  for (const model of innermostFirst(models)) {
    const file = dataFileOf(found, model, models);
    read.push(file);
    if (file) await stageCollection(dump, model, file, workplace);
    else if (isProjectUid(model.uid))
      noteFor(model.uid)("other", `No file holds its collection, ${model.collectionName}.`);
  }
  for (const file of found.data.filter((file) => !read.includes(file)))
    if (await looksLikeCollection(file))
      exported.skipped.push({ origin: basename(file), reason: reasonToSkip(file) });
  for (const model of models) await stageMirroredLinks(dump, model);
  await settle(stage, exported, { hasVersions: false });
  return exported;
};
