import { join } from "node:path";
import _ from "lodash";
import type { Dictionary } from "@/lib/cms";
import { env } from "./env";
import { modulesIn } from "./files";
import type { Modules } from "./modules";

const USED = ["server", "api", "middlewares", "plugins", "cron-tasks"];

type Path = string | string[];

function keysOf(path: Path): string[] {
  // A plugin's settings go by `plugin::name` and, in older code, by `plugin.name`.
  return Array.isArray(path) ? path : _.toPath(path.replace(/^plugin\./, "plugin::"));
}

/** `strapi.config`. A file runs when it is first asked for, so one that nobody reads can do no harm. */
export class Config {
  readonly environment = process.env.NODE_ENV ?? "development";
  private readonly values: Dictionary = { environment: this.environment };
  private readonly layers: Map<string, string>[];

  constructor(
    folder: string,
    private readonly modules: Modules,
  ) {
    const base = join(folder, "config");
    this.layers = [modulesIn(base), modulesIn(join(base, "env", this.environment))];
  }

  get<Value = unknown>(path: Path, fallback?: Value): Value {
    return _.get(this.valuesFor(path), keysOf(path), fallback) as Value;
  }

  has(path: Path): boolean {
    return this.get(path) !== undefined;
  }

  set(path: Path, value: unknown): this {
    _.set(this.valuesFor(path), keysOf(path), value);
    return this;
  }

  /** As in Strapi, unless `strictParams` is set. A folder with no `config/api` has Masthead's rule, and refuses them. */
  get takesUnknownParams(): boolean {
    return !this.get("api.rest.strictParams", !this.hasFile("api"));
  }

  hasFile(name: string): boolean {
    return this.layers.some((files) => files.has(name));
  }

  unusedFiles(): string[] {
    return _.uniq(this.layers.flatMap((files) => [...files.keys()])).filter((name) => !USED.includes(name));
  }

  private valuesFor(path: Path): Dictionary {
    const [name = ""] = keysOf(path);
    if (name in this.values || name === "database") return this.values;
    for (const file of this.layers.flatMap((files) => files.get(name) ?? [])) {
      const exported = this.modules.load(file);
      const value: unknown = typeof exported === "function" ? exported({ env }) : exported;
      this.values[name] = _.mergeWith({ value: this.values[name] }, { value }, (_earlier, later) =>
        Array.isArray(later) ? later : undefined,
      ).value;
    }
    return this.values;
  }
}
