import { defineConfig } from "@playwright/test";
import { memoryHasRoom } from "./lib/testing/quick-folder";
import { browserLaunchOptions } from "./scripts/lib/browser.mjs";

const browser = await browserLaunchOptions();
const launchOptions = {
  ...browser,
  args: [
    ...browser.args,
    // With no graphics card, Chromium would emulate one.
    "--disable-gpu",
    "--disable-software-rasterizer",
    // A page is gone again before optimising its scripts has paid.
    "--js-flags=--no-opt --no-maglev",
  ],
  ignoreDefaultArgs: memoryHasRoom ? ["--disable-dev-shm-usage"] : [],
};

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 150_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { launchOptions, contextOptions: { reducedMotion: "reduce" }, screenshot: "only-on-failure" },
  projects: [
    { name: "desktop", use: { viewport: { width: 1280, height: 800 } } },
    { name: "phone", grep: /@phone/, use: { viewport: { width: 375, height: 720 }, hasTouch: true } },
  ],
});
