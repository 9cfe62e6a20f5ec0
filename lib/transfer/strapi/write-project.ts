import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import _ from "lodash";
import { FILE_UID } from "@/lib/cms";
import { ImportError } from "../import-error";
import { mendAttribute } from "./mend-attribute";
import type { Schema, Schemas } from "./schema";
import { isComponentUid, isProjectUid, PERMISSION_UID, ROLE_UID, USER_UID } from "./uids";

/** The types that every site has, with the fields that a project need not declare. */
const BUILT_IN = new Map([
  [
    USER_UID,
    [
      "username",
      "email",
      "provider",
      "password",
      "resetPasswordToken",
      "confirmationToken",
      "confirmed",
      "blocked",
      "role",
    ],
  ],
  [ROLE_UID, ["name", "description", "type", "permissions", "users"]],
]);

function pathOf(uid: string): string {
  const [, owner, name] = /^(?:\w+::)?(\w[\w -]*)\.(\w[\w -]*)$/.exec(uid) ?? [];
  if (!owner || !name) throw new ImportError(`The export has a schema with the uid “${uid}”, which is none.`);
  if (isComponentUid(uid)) return join("src", "components", owner, `${name}.json`);
  return join("src", isProjectUid(uid) ? "api" : "extensions", owner, "content-types", name, "schema.json");
}

function isLoaded(uid: string, schemas: Schemas): boolean {
  return isProjectUid(uid)
    ? schemas.has(uid)
    : BUILT_IN.has(uid) || uid === FILE_UID || uid === PERMISSION_UID;
}

function fileSchemaOf(
  uid: string,
  schema: Schema,
  schemas: Schemas,
  leftOut: string[],
): Partial<Schema> | undefined {
  const attributes: Schema["attributes"] = {};
  for (const [name, attribute] of Object.entries(schema.attributes)) {
    if (BUILT_IN.get(uid)?.includes(name)) continue;
    const { type, target } = attribute;
    if (type !== "relation" || !target || isLoaded(target, schemas))
      attributes[name] = mendAttribute(name, schema, schemas, (message) =>
        leftOut.push(`${uid}: ${message}`),
      );
    else leftOut.push(`${uid}: ${name} is left out, as it links to ${target}, which Masthead does not have.`);
  }
  if (isProjectUid(uid)) return { ...schema, attributes };
  return _.isEmpty(attributes) ? undefined : { attributes };
}

/** Writes the schemas in a Strapi project's layout. It changes no file that is already there. */
export async function writeProject(
  schemas: Schemas,
  folder: string,
  dryRun: boolean,
): Promise<{ files: string[]; notes: string[] }> {
  const notes: string[] = [];
  const files = new Map<string, string>();
  for (const [uid, schema] of schemas) {
    const written = (isProjectUid(uid) || BUILT_IN.has(uid)) && fileSchemaOf(uid, schema, schemas, notes);
    if (written) files.set(pathOf(uid), `${JSON.stringify(written, null, 2)}\n`);
  }
  for (const [path, text] of files) {
    const file = join(folder, path);
    if (existsSync(file) && (await readFile(file, "utf8")) !== text)
      throw new ImportError(`${file} exists, and says something else. Give --write-schemas a new folder.`);
  }
  for (const [path, text] of dryRun ? [] : files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
  return { files: [...files.keys()].sort(), notes };
}
