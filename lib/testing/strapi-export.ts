import { createCipheriv, scryptSync } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { writeSchemas, type ImportOptions } from "@/lib/transfer";
import { writeTar } from "@/lib/transfer/archive";
import { createTestSite, temporaryFolder, type TestSite } from "./index";

export interface Parts {
  schemas: object[];
  entities: object[];
  links?: object[];
  configuration?: object[];
  /** By their names in Strapi's uploads folder. */
  files?: Record<string, string>;
}

export const CREATED = "2021-02-03T04:05:06.000Z";
export const PUBLISHED = "2022-03-04T05:06:07.000Z";

function uidOf(name: string): string {
  return name.includes(".") ? name : `api::${name}.${name}`;
}

export function schema(name: string, attributes: object, rest: object = {}): object {
  const info = { singularName: name, pluralName: `${name}s`, displayName: name };
  return { uid: uidOf(name), kind: "collectionType", collectionName: `${name}s`, info, attributes, ...rest };
}

export function relation(kind: string, target: string, rest: object = {}): object {
  return { type: "relation", relation: kind, target: uidOf(target), ...rest };
}

export function entity(type: string, id: number, data: object): object {
  return {
    type: uidOf(type),
    id,
    data: { createdAt: CREATED, updatedAt: CREATED, publishedAt: PUBLISHED, ...data },
  };
}

type End = [type: string, ref: number, field?: string, pos?: number];

export function link(left: End, right: End, kind = "relation.basic"): object {
  const endOf = ([type, ref, field, pos]: End): object => ({ type: uidOf(type), ref, field, pos });
  return { kind, left: endOf(left), right: endOf(right) };
}

export function packExport({ files = {}, ...parts }: Parts): Promise<Buffer> {
  return buffer(
    writeTar([
      ...Object.entries(parts).map(([part, lines]) => ({
        path: `${part}/${part}_00001.jsonl`,
        content: lines.map((line) => `${JSON.stringify(line)}\n`).join(""),
      })),
      ...Object.entries(files).map(([name, content]) => ({ path: `assets/uploads/${name}`, content })),
    ]),
  );
}

export function encrypt(bytes: Buffer, key: string): Buffer {
  const cipher = createCipheriv("aes-128-ecb", scryptSync(key, "", 16), null);
  return Buffer.concat([cipher.update(bytes), cipher.final()]);
}

export async function saveAs(name: string, bytes: Buffer): Promise<string> {
  const path = join(await temporaryFolder(), name);
  await writeFile(path, bytes);
  return path;
}

export async function writeExport(parts: Parts): Promise<string> {
  return saveAs("export.tar.gz", gzipSync(await packExport(parts)));
}

/** An empty site with the model that `--write-schemas` makes of an export. */
export async function siteFor(
  path: string,
  options: ImportOptions = {},
  settings: Record<string, string> = {},
): Promise<TestSite> {
  const project = await temporaryFolder();
  const { locales } = await writeSchemas(path, project, options);
  return createTestSite({
    project,
    headless: true,
    settings: { LOCALES: locales.join() || "en", ...settings },
  });
}
