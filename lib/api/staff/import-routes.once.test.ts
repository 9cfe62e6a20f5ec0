import { expect, test, vi } from "vitest";
import { createTestSite, type Caller } from "@/lib/testing";
import { zipOf } from "@/lib/transfer/archive/zip-fixture";

const IMPORTS = "/api/_staff/imports";
const POST = "---\ntitle: Harbour\ndate: 03/04/2020\n---\nText.";

function upload(caller: Caller, name: string, content: string | Buffer, options: object = {}) {
  const body = new FormData();
  body.set("options", JSON.stringify(options));
  body.set("file", new File([Buffer.from(content)], name));
  return caller.send("POST", IMPORTS, { body });
}

function settled(caller: Caller, id: number) {
  return vi.waitFor(async () => {
    const { data } = await caller.get(`${IMPORTS}/${id}`);
    expect(data.state).not.toMatch(/running|undoing/);
    return data;
  }, 20_000);
}

test("an admin uploads an archive, answers its question, sends a changed one, and undoes that", async () => {
  const site = await createTestSite();
  const admin = await site.signIn("admin");
  async function run(text: string, options: object) {
    const archive = zipOf({ "blog/harbour.md": text, "__MACOSX/._blog": "" });
    return settled(admin, (await upload(admin, "blog.zip", archive, options)).data.id);
  }
  const content = async () =>
    (await site.anonymous.get("/api/articles")).data.map((one) => one.content.trim());

  expect((await run(POST, { dryRun: true })).report.questions).toMatchObject([{ option: "dateOrder" }]);
  expect((await run(POST, { dateOrder: "dmy" })).report).toMatchObject({
    source: "blog.zip",
    counts: { created: 1 },
  });
  const changed = await run(`${POST} More.`, { dateOrder: "dmy" });
  expect(await content()).toEqual(["Text. More."]);

  expect((await admin.send("POST", `${IMPORTS}/${changed.id}/stop`)).status).toBe(409);
  expect((await admin.send("POST", `${IMPORTS}/${changed.id}/undo`)).status).toBe(202);
  expect((await settled(admin, changed.id)).undone).toMatchObject({ restored: 1 });
  expect(await content()).toEqual(["Text."]);
  expect((await admin.get(IMPORTS)).data).toMatchObject([
    { state: "undone", name: "blog.zip", counts: { updated: 1 } },
    { state: "done", counts: { created: 1 } },
  ]);
});

test("an upload that cannot be imported is refused with the reason, and leaves no record", async () => {
  const site = await createTestSite();
  const admin = await site.signIn("admin");
  const archive = zipOf({ "a.md": POST });
  const cases = [
    ["a.pdf", "%PDF-1.4\0", {}, /^a\.pdf is in a format that Masthead does not read/],
    ["a.zip", archive.subarray(0, 60), {}, /^a\.zip is cut off/],
    ["a.md", POST, { uploads: "files" }, /uploads/],
    ["a.md", POST, { dateOrder: "ymd" }, /dateOrder must be dmy or mdy/],
  ] as const;
  for (const [name, content, options, message] of cases)
    expect((await upload(admin, name, content, options)).error).toMatchObject({
      status: 400,
      message: expect.stringMatching(message),
    });
  expect((await admin.send("POST", IMPORTS, { body: new FormData() })).status).toBe(400);
  expect((await upload(await site.signIn("editor"), "a.md", POST)).status).toBe(403);
  expect((await admin.get(IMPORTS)).data).toEqual([]);
});
