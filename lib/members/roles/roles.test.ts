import { expect, test } from "vitest";
import { createApiToken, listApiTokens } from "@/lib/cms";
import { collection, createTestSite, writeProject, type Caller, type TestSite } from "@/lib/testing";
import { addMember, auth, bearer } from "@/lib/testing/members";
import { grantToRole, PERMISSION_UID, revokeFromRole } from "..";

const ROLES = "/api/users-permissions/roles";
const ofNote = (...names: string[]): string[] => names.map((name) => `api::note.note.${name}`);
const statusOf = async (answer: ReturnType<Caller["send"]>): Promise<number> => (await answer).status;

function notesProject(): Promise<string> {
  const folder = {
    type: "relation",
    relation: "manyToOne",
    target: "api::folder.folder",
    inversedBy: "notes",
  };
  const notes = { type: "relation", relation: "oneToMany", target: "api::note.note", mappedBy: "folder" };
  return writeProject(
    collection("note", { title: { type: "string" }, folder }, { options: { draftAndPublish: true } }),
    collection("folder", { notes }),
  );
}

async function memberWith(site: TestSite, permissions: string[]): Promise<Caller> {
  await grantToRole(site.ctx, "authenticated", permissions);
  return (await addMember(site, "ada")).http;
}

test("types are closed until granted, and a grant or revocation by another process holds at once", async () => {
  const project = await notesProject();
  const site = await createTestSite({ project });
  const member = await memberWith(site, []);
  const reach = (path: string): Promise<number[]> =>
    Promise.all([site.anonymous, member].map((caller) => statusOf(caller.get(path))));
  expect([await reach("/api/notes"), await reach("/api/articles")]).toEqual([
    [403, 403],
    [200, 200],
  ]);

  const { ctx: other } = await createTestSite({ project, dataDir: site.dataDir });
  await grantToRole(other, "Public", ofNote("find"));
  expect(await reach("/api/notes")).toEqual([200, 403]);
  await other.documents(PERMISSION_UID).create({ data: { action: "api::note.note.find", role: 1 } });
  await revokeFromRole(other, "public", [...ofNote("find"), "plugin::users-permissions.auth.register"]);
  expect(await reach("/api/notes")).toEqual([403, 200]);

  const restarted = await createTestSite({ project, dataDir: site.dataDir });
  expect(await statusOf(auth(restarted, "local/register", {}))).toBe(403);
  await expect(grantToRole(other, "public", ofNote("list"))).rejects.toThrow(
    "api::note.note has find, findOne",
  );
  await expect(grantToRole(other, "guest", ofNote("find"))).rejects.toThrow(
    "The roles are authenticated, public.",
  );
});

test("rights follow a type that is renamed", async () => {
  const title = { type: "string" };
  const before = await createTestSite({ project: await writeProject(collection("note", { title })) });
  await grantToRole(before.ctx, "public", ofNote("find"));
  const token = await createApiToken(before.ctx, { name: "Reader", type: "custom", allow: ofNote("find") });
  await before.cms.close();

  const project = await writeProject(collection("memo", { title }, { renamedFrom: "api::note.note" }));
  const site = await createTestSite({ project, dataDir: before.dataDir });
  for (const caller of [site.anonymous, bearer(site, token)])
    expect(await statusOf(caller.get("/api/memos"))).toBe(200);
});

test("the roles routes take Strapi's tree of rights, and a deleted role waits in the bin", async () => {
  const site = await createTestSite({ project: await notesProject() });
  const { http } = site;
  const { permissions } = (await http.get("/api/users-permissions/permissions")).body;
  expect(permissions["plugin::upload"].controllers["content-api"].upload).toEqual({
    enabled: false,
    policy: "",
  });
  permissions["api::note"].controllers.note.find.enabled = true;
  expect((await http.send("POST", ROLES, { body: { name: "Note Réader", permissions } })).body).toEqual({
    ok: true,
  });
  const reader = await addMember(site, "ada", { role: "note_reader" });
  expect((await http.get(ROLES)).body.roles).toMatchObject([{ id: 1 }, { type: "public" }, { nb_users: 1 }]);

  await http.send("PUT", `${ROLES}/3`, { body: { description: "Reads notes." } });
  const { role } = (await http.get(`${ROLES}/3`)).body;
  expect(role).toMatchObject({ description: "Reads notes.", permissions });
  expect(await statusOf(reader.http.get("/api/notes"))).toBe(200);

  expect((await http.delete(`${ROLES}/2`)).error.message).toBe("Cannot delete public role");
  await http.delete(`${ROLES}/3`);
  expect([await statusOf(reader.http.get("/api/notes")), await statusOf(http.get(`${ROLES}/3`))]).toEqual([
    403, 404,
  ]);
  await http.put(`${ROLES}/bin/3/recover`);
  expect(await statusOf(reader.http.get("/api/notes"))).toBe(200);

  role.permissions["api::note"].controllers.note.find.enabled = false;
  await http.send("PUT", `${ROLES}/3`, { body: role });
  expect(await statusOf(reader.http.get("/api/notes"))).toBe(403);
  expect(await statusOf(http.send("PUT", `${ROLES}/3`, { body: { permissions: ["all"] } }))).toBe(400);
});

test("create publishes only what it creates; update publishes; delete bins", async () => {
  const site = await createTestSite({ project: await notesProject() });
  const member = await memberWith(site, ofNote("create"));
  const path = `/api/notes/${await member.create("/api/notes", { title: "Live" })}`;
  expect((await site.http.get(path)).data.title).toBe("Live");
  for (const refused of [`${path}/publish`, `${path}/unpublish`, path])
    expect(await statusOf(member.put(refused, {}))).toBe(403);
  expect(await statusOf(member.delete(path))).toBe(403);

  await grantToRole(site.ctx, "authenticated", ofNote("delete"));
  expect(await statusOf(member.delete(path))).toBe(204);
  expect((await site.http.get("/api/notes/bin")).data).toMatchObject([
    { deleted_by: { kind: "member", name: "ada" } },
  ]);
  await site.http.put(`${path.replace("notes", "notes/bin")}/recover`);

  await grantToRole(site.ctx, "authenticated", ofNote("update"));
  await member.put(path, { title: "Edited" });
  expect((await site.http.get(path)).data.title).toBe("Edited");
});

test("drafts, history and the bin each take an action of their own", async () => {
  const site = await createTestSite({ project: await notesProject() });
  const member = await memberWith(site, ofNote("find", "findOne", "create", "update", "delete"));
  const documentId = await site.http.create("/api/notes", { title: "Secret" }, { status: "draft" });
  const path = `/api/notes/${documentId}`;
  const ofDrafts = (): Promise<number[]> =>
    Promise.all(
      [
        member.get(path, { status: "draft" }),
        member.get("/api/notes", { withEditorial: true }),
        member.put(path, {}, { status: "draft", withEditorial: true }),
        member.get(`${path}/versions`),
      ].map(statusOf),
    );
  expect(await ofDrafts()).toEqual([403, 403, 403, 403]);

  expect((await member.put(`${path}/soft-delete`)).data).toEqual({ id: expect.any(Number), documentId });
  const recover = `/api/notes/bin/${documentId}/recover`;
  const ofBin = [
    member.get("/api/notes/bin"),
    member.put(recover),
    member.delete(`${path}/permanent-delete`),
  ];
  expect(await Promise.all(ofBin.map(statusOf))).toEqual([403, 403, 403]);

  await grantToRole(site.ctx, "authenticated", ofNote("readDrafts", "restore"));
  expect((await member.put(recover)).data.title).toBe("Secret");
  expect(await ofDrafts()).toEqual([200, 200, 200, 200]);
});

test("linking takes find on the other type, from either end", async () => {
  const site = await createTestSite({ project: await notesProject() });
  const member = await memberWith(site, ["api::folder.folder.create"]);
  const notes = [await site.http.create("/api/notes", { title: "One" })];
  expect((await member.post("/api/folders", { notes })).error.details.key).toBe("notes");
  await grantToRole(site.ctx, "authenticated", ofNote("find"));
  expect((await member.post("/api/folders", { notes }, { populate: "notes" })).data.notes).toHaveLength(1);
});

test("a member who may upload describes only their own files", async () => {
  const site = await createTestSite();
  const member = await memberWith(site, ["plugin::upload.content-api.upload"]);
  const post = (caller: Caller, id?: number): ReturnType<Caller["send"]> => {
    const body = new FormData();
    if (id) body.append("fileInfo", JSON.stringify({ caption: "Mine" }));
    else body.append("files", new Blob(["words"]), "words.txt");
    return caller.send("POST", "/api/upload", { body, query: { id } });
  };
  const [own, other] = [(await post(member)).body[0].id, (await post(site.http)).body[0].id];
  const answers = [
    post(member, own),
    post(member, other),
    post(site.anonymous),
    member.get("/api/upload/files"),
  ];
  expect(await Promise.all(answers.map(statusOf))).toEqual([200, 403, 403, 403]);
});

test("a custom token does what it lists and nothing else, until it expires", async () => {
  const site = await createTestSite({ project: await notesProject() });
  const custom = { name: "Form", type: "custom", allow: ofNote("create", "find"), expiresIn: "2d" };
  const token = bearer(site, await createApiToken(site.ctx, custom));
  const documentId = await token.create("/api/notes", { title: "Sent" });
  const reads = ["/api/notes", `/api/notes/${documentId}`, "/api/articles", "/api/users"];
  expect(await Promise.all(reads.map((path) => statusOf(token.get(path))))).toEqual([200, 403, 403, 403]);
  expect((await listApiTokens(site.ctx)).at(-1)).toMatchObject({ name: "Form", permissions: custom.allow });
  site.passDays(2);
  expect(await statusOf(token.get("/api/notes"))).toBe(401);

  for (const fault of [{ allow: [] }, { type: "read-only" }, { allow: ofNote("fnid") }, { expiresIn: "30" }])
    await expect(createApiToken(site.ctx, { ...custom, name: "Other", ...fault })).rejects.toMatchObject({
      status: 400,
    });
});
