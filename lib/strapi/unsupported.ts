// What promises, loggers and loaders ask of any object.
const PROBES = new Set(["then", "toJSON", "inspect", "default", "__esModule", "asymmetricMatch"]);

export function notOffered(what: string, instead: string): Error {
  return new Error(`Masthead does not offer ${what}. ${instead}`);
}

/** Makes a missing member fail with what to use in its place, rather than with "undefined is not a function". */
export function offering<Offered extends object>(
  name: string,
  offered: Offered,
  instead: Record<string, string> = {},
): Offered {
  return new Proxy(offered, {
    get(target, key) {
      if (typeof key === "symbol" || key in target || PROBES.has(key)) return Reflect.get(target, key);
      throw notOffered(`${name}.${key}`, instead[key] ?? `Use one of: ${Object.keys(target).join(", ")}.`);
    },
  });
}

/**
 * Stands in for an export that is missing. Importing it is harmless, since a project may never reach
 * the line that uses it.
 */
export function missing(name: string, instead: string): unknown {
  const refuse = (): never => {
    throw notOffered(name, instead);
  };
  return new Proxy(function () {}, { get: refuse, apply: refuse, construct: refuse });
}
