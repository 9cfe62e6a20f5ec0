import { once } from "node:events";
import { mkdir, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test } from "vitest";
import { startS3 } from "@/lib/testing/s3";
import { startSmtpServer } from "@/lib/testing/smtp";
import { STRIPE_API, STRIPE_KEYS, stripeError } from "@/lib/testing/stripe";
import { parseSettings } from "../settings";
import { checkSettings } from "./check-settings";
import { describeExamination, examine } from "./examine";

const PUBLIC = { PUBLIC_URL: "https://example.com" };

async function emptyFolder() {
  const folder = await mkdtemp(join(tmpdir(), "masthead-doctor-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

async function examineWith(variables) {
  const DATA_DIR = join(await emptyFolder(), "data");
  return examine(() => parseSettings({ DATA_DIR, ...variables }), {});
}

function finding(level, text, remedy) {
  return { level, text: expect.stringContaining(text), remedy: expect.stringContaining(remedy) };
}

test("a new site on its own machine is sound, and is left as it was", async () => {
  const folder = await emptyFolder();
  const examination = await examineWith({ DATA_DIR: join(folder, "data") });
  expect(Object.keys(examination)).toEqual(["Settings", "Database", "Storage", "Mail", "Stripe"]);
  expect(describeExamination(examination)).not.toContain("✗");
  expect(await readdir(folder)).toEqual([]);
});

test("a bad setting is named", async () => {
  expect(await examineWith({ PORT: "soon" })).toEqual({ Settings: [finding("fault", "PORT", ".env")] });
});

test("a bucket is tried out and left as it was, and each way in which it fails has its remedy", async () => {
  const store = await startS3();
  const storageWith = async (changes) =>
    (await examineWith({ ...store.settings, ...changes })).Storage.slice(1);
  expect(await storageWith({})).toMatchObject([
    { level: "ok", text: expect.stringContaining("bucket media") },
  ]);
  expect(await store.keys()).toEqual([]);
  expect(await storageWith({ S3_BUCKET: "other" })).toEqual([finding("fault", "NoSuchBucket", "S3_BUCKET")]);
  expect(await storageWith({ S3_ACCESS_KEY_ID: "other" })).toEqual([
    finding("fault", "InvalidAccessKeyId", "S3_ACCESS_KEY_ID"),
  ]);

  const DATA_DIR = await emptyFolder();
  await mkdir(join(DATA_DIR, "uploads"));
  await writeFile(join(DATA_DIR, "uploads", "quay.png"), "");
  expect(await storageWith({ DATA_DIR })).toContainEqual(finding("warning", "quay.png", "Copy"));
  store.fault = (request) => request.socket.destroy();
  expect(await storageWith({})).toEqual([finding("fault", "ECONNRESET", "S3_ENDPOINT")]);
});

test("a public site is told what it lacks", async () => {
  const { Settings, Mail, Stripe } = await examineWith({ PUBLIC_URL: "http://example.com" });
  expect(Settings).toContainEqual(finding("warning", "unencrypted", "certificate"));
  expect((await examineWith(PUBLIC)).Settings).toEqual([
    finding("warning", "rate limits", "TRUST_PROXY"),
    finding("warning", "secrets", "ENCRYPTION_KEY"),
  ]);
  const sound = { ...PUBLIC, TRUST_PROXY: "10.0.0.1", ENCRYPTION_KEY: "a key for these tests" };
  expect((await examineWith(sound)).Settings).toMatchObject([{ level: "ok" }]);
  expect(Mail).toEqual([finding("warning", "reach nobody", "SMTP_URL")]);
  expect(Stripe).toEqual([finding("warning", "Nothing can be bought", "STRIPE_SECRET_KEY")]);
});

test("a public site is told what travels or is signed with too little protection", () => {
  const sound = { ...PUBLIC, TRUST_PROXY: "loopback", ENCRYPTION_KEY: "a key for these tests" };
  const textsWith = (variables) =>
    checkSettings(parseSettings({ ...sound, ...variables })).map(({ text }) => text);
  const bucket = { S3_BUCKET: "media", S3_ACCESS_KEY_ID: "id", S3_SECRET_ACCESS_KEY: "secret" };
  for (const [name, unwise, ...wise] of [
    [
      "DATABASE_URL",
      "postgres://db.test/site",
      "postgres://db.test/site?sslmode=verify-full",
      "postgres://db/site",
    ],
    [
      "DATABASE_URL",
      "postgres://db.test/site?sslmode=no-verify",
      "postgres://127.0.0.1/site",
      "postgres:///site",
    ],
    ["S3_ENDPOINT", "http://s3.test", "https://s3.test"],
    ["MEMBER_RESET_URL", "http://app.test/reset", "https://app.test/reset"],
    ["JWT_SECRET", "tobemodified", "0123456789abcdefghijkl=="],
  ]) {
    const others = name === "S3_ENDPOINT" ? bucket : {};
    expect(textsWith({ ...others, [name]: unwise })).toEqual([expect.stringContaining(name)]);
    for (const value of wise)
      expect(textsWith({ ...others, [name]: value })).toEqual([expect.stringContaining("All are valid")]);
  }
});

test("each thing that does not work says how to mend it, and shows no password", async () => {
  const file = join(await emptyFolder(), "file");
  await writeFile(file, "");
  const hangsUp = createServer((socket) => socket.destroy());
  await once(hangsUp.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void hangsUp.close());
  const SMTP_URL = (await startSmtpServer()).settings.SMTP_URL;
  const examination = await examineWith({
    DATA_DIR: join(file, "data"),
    DATABASE_URL: `postgres://site:hushed@127.0.0.1:${hangsUp.address().port}/site`,
    SMTP_URL: SMTP_URL.replace("p%40ss", "hushed"),
  });
  expect(examination).toMatchObject({
    Database: [finding("fault", "cannot be opened", "DATABASE_URL")],
    Storage: [finding("fault", "cannot be written to", "DATA_DIR")],
    Mail: [finding("fault", "Wrong password", "password in SMTP_URL")],
  });
  expect(describeExamination(examination)).not.toContain("hushed");
  expect((await examineWith({ SMTP_URL })).Mail).toMatchObject([{ level: "ok" }]);
});

test("Stripe is asked whether it knows the key, and where it sends its events", async () => {
  const endpoint = {
    url: "https://example.com/api/webhooks/stripe",
    status: "enabled",
    enabled_events: ["*"],
  };
  const stripe = setupServer(
    http.get(`${STRIPE_API}/checkout/sessions`, () => HttpResponse.json({ data: [] })),
    http.get(`${STRIPE_API}/webhook_endpoints`, () => HttpResponse.json({ data: [endpoint] })),
  );
  stripe.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => stripe.close());
  const findings = async () => (await examineWith({ ...PUBLIC, ...STRIPE_KEYS })).Stripe;

  expect(await findings()).toMatchObject([{ level: "ok" }, { level: "ok" }]);
  endpoint.enabled_events = ["checkout.session.completed"];
  expect(await findings()).toContainEqual(finding("fault", "too few events", "checkout.session.expired"));
  stripe.use(http.get(`${STRIPE_API}/checkout/sessions`, () => stripeError(401)));
  expect(await findings()).toEqual([finding("fault", "does not know the key", "STRIPE_SECRET_KEY")]);
});
