import { join } from "node:path";
import { parse as parseEnv } from "dotenv";
import { readConfigFile } from "@/lib/cms";
import { isFile } from "./files";

function reader<Value>(
  parse: (text: string) => Value,
): (name: string, fallback?: Value) => Value | undefined {
  return (name, fallback) => {
    const text = process.env[name];
    return text === undefined ? fallback : parse(text);
  };
}

function parseList(text: string): string[] {
  return text
    .replace(/^\[(.*)\]$/s, "$1")
    .split(",")
    .map((item) => item.trim().replace(/^"|"$/g, ""));
}

/** The helper that a project's configuration files are given. */
export const env = Object.assign(reader(String), {
  int: reader((text) => parseInt(text, 10)),
  float: reader(parseFloat),
  bool: reader((text) => text === "true"),
  json: reader((text): unknown => JSON.parse(text)),
  date: reader((text) => new Date(text)),
  array: reader(parseList),
  oneOf: (name: string, allowed: string[], fallback?: string): string | undefined =>
    allowed.find((value) => value === process.env[name]) ?? fallback,
});

let added: string[] = [];

/** Takes back what `loadEnvFile` added. */
export function unloadEnvFile(): void {
  for (const name of added) Reflect.deleteProperty(process.env, name);
  added = [];
}

/** Project code reads `process.env`, so its `.env` goes there. The real environment wins. */
export function loadEnvFile(folder: string): void {
  unloadEnvFile();
  const file = join(folder, ".env");
  const variables = isFile(file) ? parseEnv(readConfigFile(file)) : {};
  const unset = Object.entries(variables).filter(([name]) => process.env[name] === undefined);
  Object.assign(process.env, Object.fromEntries(unset));
  added = unset.map(([name]) => name);
}
