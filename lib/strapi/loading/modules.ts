import Module, { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync, type TransformFailure } from "esbuild";
import { isDictionary, readConfigFile, SetupError } from "@/lib/cms";
import { graphqlImport } from "../graphql/imports";
import { projectConsole } from "../log";
import { packageNamed } from "../packages";
import { findModule, isFile, readJson } from "./files";

/** Packages that Strapi's own examples import. A project that has not installed them gets ours. */
const LENT = /^(lodash|pluralize|fs-extra|mime-types|qs)(\/|$)/;

type Compilable = Module & { _compile(code: string, file: string): void };

function toCommonJs(file: string): string {
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  try {
    return transformSync(readConfigFile(file), {
      // Under an .mjs name, esbuild would take a default import to be the whole of a module that it converted.
      sourcefile: file.replace(/\.m([jt]s)$/, ".$1"),
      loader: /\.[cm]?ts$/.test(file) ? "ts" : "js",
      format: "cjs",
      target: "node20",
      sourcemap: "inline",
      supported: { "dynamic-import": false },
      define: { "import.meta": JSON.stringify(meta) },
      // The inner function lets a file declare a `strapi` or a `__dirname` of its own.
      banner: "const { strapi, console } = module; (function () {",
      footer: "}).call(this);",
    }).code;
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    throw first ? new SetupError(`${file}:${first.location?.line}: ${first.text}`) : error;
  }
}

function resolveFile(path: string): string | undefined {
  // TypeScript has its files imported by the names that they would have once compiled.
  return isFile(path) ? path : findModule(path.replace(/\.[cm]?js$/, ""));
}

function requirePackage(name: string, file: string): unknown {
  const require = createRequire(file);
  try {
    require.resolve(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    if (LENT.test(name)) return createRequire(import.meta.url)(name);
    throw new SetupError(`${file}: the package ${name} is not installed. Run npm install in the project.`);
  }
  return require(name);
}

/**
 * Runs a project's files, be they TypeScript or JavaScript, CommonJS or ES modules. Node's own loader
 * would not do: it would find the real Strapi where that is installed, and never forget an old file.
 */
export class Modules {
  private readonly loaded = new Map<string, { exports: unknown }>();

  constructor(private readonly strapi: object) {}

  exportsOf(file: string): unknown {
    const known = this.loaded.get(file);
    if (known) return known.exports;
    const loading = Object.assign(new Module(file) as Compilable, {
      filename: file,
      paths: createRequire(file).resolve.paths("a-package") ?? [],
      strapi: this.strapi,
      console: projectConsole(),
      require: (name: string) => this.require(name, file),
    });
    this.loaded.set(file, loading);
    try {
      if (file.endsWith(".json")) loading.exports = readJson(file);
      else loading._compile(toCommonJs(file), file);
    } catch (error) {
      this.loaded.delete(file);
      throw error;
    }
    return loading.exports;
  }

  /** A file's default export, or all of its exports if it has none. */
  load(file: string): unknown {
    const exports = this.exportsOf(file);
    if (!isDictionary(exports) || !exports.__esModule) return exports;
    return "default" in exports ? exports.default : { ...exports };
  }

  /** Loads the module that a path without an extension stands for, if there is one. */
  find(...path: string[]): unknown {
    const file = resolveFile(join(...path));
    return file && this.load(file);
  }

  require(name: string, from: string): unknown {
    const ofGraphql = graphqlImport(name, this.strapi);
    if (ofGraphql) return ofGraphql;
    if (name.startsWith("@strapi/")) return packageNamed(name, this.strapi);
    if (!name.startsWith(".") && !isAbsolute(name)) return requirePackage(name, from);
    const file = resolveFile(resolve(dirname(from), name));
    if (!file) throw new SetupError(`${from}: there is no file ${name} to import.`);
    return this.exportsOf(file);
  }
}
