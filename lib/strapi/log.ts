const LEVELS = ["error", "warn", "info", "http", "verbose", "debug", "silly"];

/** `strapi.log`. It writes to standard error, since a command's output may be a token or JSON. */
export function createLog(threshold: () => string): object {
  function log(level: string, ...message: unknown[]): void {
    if (LEVELS.indexOf(level) <= LEVELS.indexOf(threshold())) console.error(`${level}:`, ...message);
  }
  return { log, ...Object.fromEntries(LEVELS.map((level) => [level, log.bind(null, level)])) };
}
