import { basename } from "node:path";
import _ from "lodash";
import pluralize from "pluralize";
import { readConfigFile } from "@/lib/cms";
import { ImportError } from "../../../import-error";
import { asText } from "../../../source";
import { parseJson } from "../../../text/stream-json";
import { isProjectUid } from "../../uids";
import { MODEL_FILE } from "../find-files";
import { withBuiltInModels } from "./built-in-models";
import { componentsIn, parseModel, type OldModel } from "./old-model";

function readJson(path: string): unknown {
  const json = parseJson(readConfigFile(path));
  if (json === undefined) throw new ImportError(`${basename(path)} is cut off, or is not valid JSON.`);
  return json;
}

function modelInFile(path: string): OldModel {
  const json = readJson(path);
  const inPlugin = /(?:extensions|plugins)[/\\]([^/\\]+)[/\\]models[/\\][^/\\]+$/.exec(path)?.[1];
  // A model that was copied out of its folder still has the plugin's collection.
  const byCollection = /^(users-permissions|upload(?=_file$))_/.exec(
    asText(_.get(json, "collectionName")),
  )?.[1];
  return parseModel(json, basename(path), basename(path).replace(MODEL_FILE, ""), inPlugin ?? byCollection);
}

/** Strapi copies each model into its core store as it starts, and leaves it there when the model is deleted. */
function modelsInStore(settings: Map<string, unknown>): OldModel[] {
  return [...settings].flatMap(([key, json]) => {
    const [, scope, owner, name] =
      /^model_def_(?:(application|plugins)::)?([^.:]+)\.([^.]+)$/.exec(key) ?? [];
    if (!name) return [];
    return parseModel(json, key, scope ? name : `${owner}.${name}`, scope === "plugins" ? owner : undefined);
  });
}

function componentInFiles(uid: string, files: string[]): OldModel | undefined {
  const [category = "", name = ""] = uid.split(".");
  const collection = `components_${_.snakeCase(category)}_${_.snakeCase(pluralize(name))}`;
  const stemOf = (file: string): string =>
    file
      .replaceAll("\\", "/")
      .replace(/(\.settings)?\.json$/i, "")
      .toLowerCase();
  const file =
    files.find((file) =>
      [`/${category}/${name}`, `/${uid}`].some((end) => stemOf(file).endsWith(end.toLowerCase())),
    ) ?? files.find((file) => _.get(readJson(file), "collectionName") === collection);
  return file === undefined ? undefined : parseModel(readJson(file), basename(file), uid);
}

function isTypeFile(path: string): boolean {
  return MODEL_FILE.test(path) && !asText(_.get(readJson(path), "collectionName")).startsWith("components_");
}

/** The project's models, and the components that they use. The dump's own copies stand in for missing files. */
export function readModels(files: string[], settings: Map<string, unknown>): OldModel[] {
  const [typeFiles, componentFiles] = _.partition(files, isTypeFile);
  const inFiles = typeFiles.map(modelInFile);
  const inStore = modelsInStore(settings);
  const hasProject = inFiles.some(({ uid }) => isProjectUid(uid));
  const standIns = inStore.filter(({ uid, plugin }) =>
    plugin ? plugin === "users-permissions" : !hasProject && uid.includes("::"),
  );
  const twins = Object.values(_.groupBy(inFiles, "uid")).find((models) => models.length > 1);
  if (twins)
    throw new ImportError(
      `The models ${_.map(twins, "name").join(" and ")} would both become ${twins[0]?.uid}. Remove or rename one.`,
    );
  const models = withBuiltInModels(_.uniqBy([...inFiles, ...standIns], "uid"));
  if (!models.some(({ uid }) => isProjectUid(uid)))
    throw new ImportError(
      "The dump has no models. Put the project's api, components and extensions folders beside it.",
    );

  // The list grows as components are found, so those within them are found too.
  for (const holder of models) {
    for (const uid of componentsIn(holder)) {
      if (models.some((model) => model.uid === uid)) continue;
      const component = componentInFiles(uid, componentFiles) ?? inStore.find((model) => model.uid === uid);
      if (!component)
        throw new ImportError(
          `${holder.name} uses the component ${uid}, but components/${uid.replace(".", "/")}.json is missing.`,
        );
      models.push(component);
    }
  }
  return models;
}
