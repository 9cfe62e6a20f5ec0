import { readFileSync, readdirSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { postgresFolder } from "./scripts/lib/programs.mjs";

process.env.POSTGRES_PROGRAMS ??= await postgresFolder();

// Whatever opens a site runs on both databases, unless its name says that the database has no bearing on it.
const withDatabase = readdirSync("lib", { recursive: true, encoding: "utf8" })
  .map((path) => `lib/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".test.ts") && !path.endsWith(".once.test.ts"))
  .filter((path) => /from "[^"]*test(ing|-)[^"]*"/.test(readFileSync(path, "utf8")));

export default defineConfig({
  resolve: {
    alias: [
      { find: "@", replacement: import.meta.dirname },
      // Vite would choose the ES build, and packages loaded by Node the other: two sets of classes.
      { find: /^graphql$/, replacement: "graphql/index.js" },
    ],
  },
  test: {
    // These only end a test that hangs, so they leave room for a busy machine.
    testTimeout: 300_000,
    hookTimeout: 60_000,
    // Each loads and warms up the engine for itself, and `npm test` runs the journeys beside them.
    maxWorkers: 2,
    // Loading the engine anew for each file would take as long as the tests do.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    setupFiles: ["lib/testing/set-up-worker.ts", "lib/testing/keep-folder.ts"],
    projects: [
      {
        extends: true,
        test: {
          name: "sqlite",
          include: ["{app,components,lib,scripts}/**/*.test.{ts,tsx}"],
          exclude: ["**/*.postgres.test.ts"],
        },
      },
      {
        extends: true,
        test: { name: "postgres", include: withDatabase, globalSetup: "lib/testing/start-postgres.ts" },
      },
    ],
  },
});
