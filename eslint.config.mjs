import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores([".next", "dist", "data", "test-results", "next-env.d.ts", "lib/client/built-in.d.ts"]),
  // React's rules are slow, and have nothing to say elsewhere.
  {
    files: ["{app,components}/**/*.{ts,tsx}"],
    extends: [next],
    // The engine makes each upload's responsive sizes, so next/image has nothing to add.
    rules: { "@next/next/no-img-element": "off" },
  },
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{app,components,lib}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.*"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["lib/**/*.ts"],
    ignores: ["**/*.test.*"],
    // The project service would take longer: it opens each file by itself.
    languageOptions: { parserOptions: { project: "tsconfig.json" } },
    rules: { "@typescript-eslint/no-floating-promises": "error" },
  },
  {
    // The example is written as Strapi projects are.
    files: ["docs/examples/**"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
