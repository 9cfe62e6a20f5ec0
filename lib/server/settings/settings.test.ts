import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseSettings, publicUrlOf, settingNames } from "./index";

test("nothing needs setting, and an empty setting counts as unset", () => {
  const settings = parseSettings({ PORT: "", LOCALES: " " });
  expect(settings).toMatchObject({ host: "127.0.0.1", port: 3000, locales: ["en"], binRetentionDays: 30 });
  expect(publicUrlOf(settings, 3000)).toBe("http://127.0.0.1:3000");
});

test.each([
  [{ HOST: "0.0.0.0" }, "http://localhost:8080"],
  [{ HOST: "::1" }, "http://[::1]:8080"],
  [{ PUBLIC_URL: "https://Example.com/" }, "https://example.com"],
])("the address for %j is %s", (variables, url) => {
  expect(publicUrlOf(parseSettings(variables), 8080)).toBe(url);
});

test.each([
  ["PORT", "70000"],
  ["PUBLIC_URL", "example.com"],
  ["PUBLIC_URL", "https://example.com/blog"],
  ["RESPONSE_CACHE", "yes"],
  ["BIN_RETENTION_DAYS", "-1"],
  ["BIN_RETENTION_DAYS", "a month"],
  ["LOCALES", "en,en"],
  ["DATABASE_URL", "mysql://localhost/site"],
])("%s=%s is refused by name", (name, value) => {
  expect(() => parseSettings({ [name]: value })).toThrow(`The setting ${name} must be`);
});

test("the manual's page of settings names every one", () => {
  const page = readFileSync("docs/settings.md", "utf8");
  expect(settingNames.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
