import { existsSync } from "node:fs";
import { join } from "node:path";
import { URI } from "otpauth";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { FORMAT } from "@/lib/cms";
import { temporaryFolder } from "@/lib/testing";
import { settingsOf } from "@/lib/testing/backups";
import { answersTo, LOCALES } from "@/lib/testing/busy-site";
import { callerWith, ORIGIN } from "@/lib/testing/caller";
import { EDITOR, ENCRYPTION_KEY } from "@/lib/testing/formats/fill-site";
import { fixtureFile, makeFixture, openFixture } from "@/lib/testing/formats/fixtures";
import { restoreSite } from "../site/backups";
import { openSite } from "../site/open-site";

const database = inject("postgresUrl") ? "postgres" : "sqlite";
const formats = Array.from({ length: FORMAT }, (_, index) => index + 1);

async function settingsFor(dataDir) {
  return { ...(await settingsOf(dataDir)), locales: LOCALES.split(","), encryptionKeys: [ENCRYPTION_KEY] };
}

async function withApi(dataDir, project, work) {
  // A fixture holds a webhook, whose name must reach no real name server.
  const options = { mayMigrate: true, resolve: async () => [] };
  vi.spyOn(console, "error").mockReturnValue();
  const site = await openSite(await settingsFor(dataDir), { project }, options);
  return work(await site.startApi(ORIGIN)).finally(site.close);
}

async function expectWhole({ folder, madeAt, requests, answers, note, binned, authenticator }, dataDir) {
  // Its sign-ins and links have expired since.
  vi.setSystemTime(madeAt);
  onTestFinished(() => vi.useRealTimers());
  await withApi(dataDir, join(folder, "project"), async (api) => {
    // A later release may say more, which changes the tag too, but never less.
    const bodies = Object.entries(answers).map(([path, { body }]) => [path, { body }]);
    expect(await answersTo(api, requests)).toMatchObject(Object.fromEntries(bodies));
    // The code of that moment has been used.
    const code = URI.parse(authenticator).generate({ timestamp: Date.now() + 30_000 });
    const signIn = await callerWith(api, {}).send("POST", "/api/_staff/session", {
      body: { ...EDITOR, code },
    });
    expect(signIn.status).toBe(200);
  });
  await withApi(dataDir, join(folder, "wide"), async (api) => {
    const http = callerWith(api, requests[0][1]);
    expect((await http.get(`/api/notes/${note}`)).data.old).toBe("retired words");
    expect((await http.post("/api/notes", { title: "First" })).status).toBe(400);
    expect((await http.post("/api/notes", { title: "Second" })).status).toBe(201);
    expect((await http.put(`/api/articles/bin/${binned}/recover`)).status).toBe(200);
    expect((await http.get("/api/articles", { _q: "lantern" })).data).toHaveLength(2);
  });
}

// A released format's fixture is never made again.
test.runIf(process.env.MAKE_FIXTURE)("today's format gets its fixture", async () => {
  expect(existsSync(fixtureFile(FORMAT, database))).toBe(false);
  await makeFixture();
});

describe.each(formats)("format %i", (format) => {
  test("its database opens whole, and can be written to", async () => {
    const fixture = await openFixture(fixtureFile(format, database));
    await expectWhole(fixture, join(fixture.folder, "data"));
  });

  test("its backup restores whole", async () => {
    const fixture = await openFixture(fixtureFile(format, database));
    const dataDir = await temporaryFolder();
    await restoreSite(await settingsFor(dataDir), join(fixture.folder, "backup.tar.gz"));
    await expectWhole(fixture, dataDir);
  });
});
