/** What each folder may import besides itself. docs/architecture.md explains the layers. */
const mayImport = {
  app: ["components", "lib/client", "lib/runtime"],
  components: ["lib/client"],
  "lib/client": [],
  "lib/runtime": ["lib/client"],
  "lib/server": ["lib"],
  "lib/api": [
    "lib/cms",
    "lib/builder",
    "lib/cdn",
    "lib/webhooks",
    "lib/members",
    "lib/publication",
    "lib/shop",
    "lib/transfer",
  ],
  "lib/builder": ["lib/cms"],
  "lib/cdn": ["lib/cms"],
  "lib/webhooks": ["lib/cms", "lib/members", "lib/shop"],
  "lib/members": ["lib/cms"],
  "lib/strapi": ["lib/cms", "lib/api", "lib/members"],
  "lib/publication": ["lib/cms"],
  "lib/shop": ["lib/cms"],
  "lib/transfer": ["lib/cms"],
  "lib/cms": [],
};

const TESTS = "\\.test\\.tsx?$";

module.exports = {
  forbidden: [
    ...Object.entries(mayImport).map(([folder, allowed]) => ({
      name: `imports-of-${folder.replace("/", "-")}`,
      severity: "error",
      from: { path: `^${folder}/`, pathNot: TESTS },
      to: { path: "^(app|components|lib|e2e)/", pathNot: `^(${[folder, ...allowed].join("|")})/` },
    })),
    {
      name: "engine-knows-no-web-framework",
      severity: "error",
      from: { path: "^lib/cms/", pathNot: TESTS },
      to: { path: "node_modules/(next|react|hono|@hono)/" },
    },
    {
      name: "only-tests-use-test-helpers",
      severity: "error",
      from: { pathNot: [TESTS, "^lib/testing/"] },
      to: { path: "^lib/testing/" },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
