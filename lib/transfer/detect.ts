import { existsSync } from "node:fs";
import type { Model } from "@/lib/cms";
import { ImportError } from "./import-error";
import type { ImportOptions } from "./options";
import type { Reader } from "./reader";
import { readers } from "./readers";

export interface Detected {
  reader: Reader;
  path: string;
}

/** Throws an `ImportError` if no reader knows the format. */
export async function detect(path: string, options: ImportOptions): Promise<Detected> {
  if (!existsSync(path)) throw new ImportError(`There is no file or folder at ${path}.`);
  for (const reader of readers) {
    if (await reader.recognises(path, options)) return { reader, path };
  }
  const formats = readers.map(({ reads }) => reads).join("; ");
  throw new ImportError(`${path} is in a format that Masthead does not read. It imports ${formats}.`);
}

export function checkTypes({ reader, path }: Detected, { type }: ImportOptions, model: Model): void {
  if (!reader.types) return;
  if (type !== undefined && !reader.types.includes(type))
    throw new ImportError(`${path} can be imported as ${reader.types.join(" or ")}, but not as "${type}".`);
  const routes = [...model.types.values()].map(({ route }) => route);
  const missing = reader.types.find((route) => !routes.includes(route));
  if (missing) throw new ImportError(`A ${reader.format} makes ${missing}, which --headless leaves out.`);
}
