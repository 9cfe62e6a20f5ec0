/** Strapi's levels, the gravest first, and the method of `console` that writes each. */
const WRITERS = {
  error: "error",
  warn: "warn",
  info: "info",
  http: "debug",
  verbose: "debug",
  debug: "debug",
  silly: "debug",
} as const;
const LEVELS = Object.keys(WRITERS);

/** `strapi.log`. */
export function createLog(threshold: () => string): object {
  function log(level: string, ...message: unknown[]): void {
    if (LEVELS.indexOf(level) <= LEVELS.indexOf(threshold()))
      console[WRITERS[level as keyof typeof WRITERS] ?? "info"](...message);
  }
  return { log, ...Object.fromEntries(LEVELS.map((level) => [level, log.bind(null, level)])) };
}

/** What a project's files know as `console`. A command keeps `log` for its result, which may be a token or JSON. */
export function projectConsole(): Console {
  return Object.assign(Object.create(console), { log: (...values: unknown[]) => console.info(...values) });
}
