import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";

export type Data = Record<string, unknown>;
export type Language = "yaml" | "toml" | "json";

// The TOML parser would turn 30 February into 2 March, so its dates are read as text, like all others.
const BARE_TOML_DATE = /^(\s*[\w.-]+\s*=\s*)(\d{4}-\d\d?-\d\d?[\w :.+-]*?)(?=\s*(#.*)?$)/gm;

const parsers: Record<Language, (text: string) => unknown> = {
  // Every value stays as it was written: a title of 1.10 is no number, and a date has no zone yet.
  yaml: (text) =>
    parseYaml(text, {
      schema: "failsafe",
      customTags: ["null"],
      merge: true,
      uniqueKeys: false,
      logLevel: "error",
    }),
  toml: (text) => parseToml(text.replace(BARE_TOML_DATE, '$1"$2"')),
  json: (text) => JSON.parse(text),
};

export function parseData(text: string, language: Language): unknown {
  return parsers[language](text);
}

export function isData(value: unknown): value is Data {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A single value as one trimmed line, or nothing if it is empty or no single value. */
export function textOf(value: unknown): string | undefined {
  if (value === undefined || typeof value === "object") return undefined;
  return String(value).normalize().replace(/\s+/g, " ").trim() || undefined;
}

export function listOf(value: unknown): unknown[] {
  return [value ?? []].flat(Infinity);
}

function canonical(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, "");
}

/** Named values whose spelling does not matter: `pubDate` is `pub_date`. It remembers which were asked for. */
export class Fields {
  private readonly asked = new Set<string>();

  constructor(readonly data: Data) {}

  /** The values that are not blank, in the order of `paths`. A path may descend, as `extra.cover` does. */
  all(...paths: string[]): unknown[] {
    return paths
      .map((path) => {
        const keys = path.split(".").map(canonical);
        keys.forEach((_, index) => this.asked.add(keys.slice(0, index + 1).join(".")));
        return keys.reduce<unknown>(
          (value, key) =>
            isData(value)
              ? Object.entries(value).findLast(([name]) => canonical(name) === key)?.[1]
              : undefined,
          this.data,
        );
      })
      .filter((value) => value !== undefined && value !== null && value !== "");
  }

  text(...paths: string[]): string | undefined {
    return this.all(...paths)
      .map(textOf)
      .find(Boolean);
  }

  /** The keys that nobody has asked for. Inside the `tables` named, each key counts by itself. */
  unused(tables: string[]): string[] {
    return Object.entries(this.data)
      .flatMap(([key, value]) =>
        tables.includes(key) && isData(value) ? Object.keys(value).map((inner) => `${key}.${inner}`) : key,
      )
      .filter((path) => !this.asked.has(canonical(path)));
  }
}
