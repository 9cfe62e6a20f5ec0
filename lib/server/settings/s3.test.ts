import { expect, test } from "vitest";
import { parseSettings } from "./index";

const STORE = {
  S3_ENDPOINT: "http://127.0.0.1:9000",
  S3_BUCKET: "media",
  S3_ACCESS_KEY_ID: "id",
  S3_SECRET_ACCESS_KEY: "secret",
};

test("no bucket is used unless it is named, whatever credentials lie about", () => {
  expect(parseSettings({ AWS_ACCESS_KEY_ID: "id", S3_REGION: "auto" }).s3).toBeUndefined();
  expect(parseSettings(STORE).s3).toMatchObject({ region: "us-east-1", prefix: "", pathStyle: true });
});

test.each([
  ["S3_ENDPOINT", ""],
  ["S3_ENDPOINT", "store.example"],
  ["S3_ENDPOINT", "https://id:secret@store.example"],
  ["S3_BUCKET", "s3://media"],
  ["S3_SECRET_ACCESS_KEY", ""],
  ["S3_PREFIX", "news/../other"],
  ["S3_PATH_STYLE", "off"],
])("%s=%s is refused by name", (name, value) => {
  expect(() => parseSettings({ ...STORE, [name]: value })).toThrow(`The setting ${name} must be`);
});
