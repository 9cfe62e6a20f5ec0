import { expect, test } from "vitest";
import { createApiToken } from "@/lib/cms";
import { collection, createTestSite, writeProject, type Caller } from "@/lib/testing";
import { addMember, bearer } from "@/lib/testing/members";
import { createRole, findMember, grantToRole, ROLE_UID, USER_UID } from "..";

const ofUser = (...names: string[]): string[] => names.map((name) => `${USER_UID}.${name}`);

function edit(caller: Caller, id: number, body: object): ReturnType<Caller["send"]> {
  return caller.send("PUT", `/api/users/${id}`, { body });
}

test("a token manages members with Strapi's bare answers, and deleting one bins it", async () => {
  const site = await createTestSite();
  const { http } = site;
  const create = (body: object): ReturnType<Caller["send"]> => http.send("POST", "/api/users", { body });
  const ada = { username: "ada", email: "ADA@example.com", password: "a password" };
  expect((await create(ada)).error.details.errors).toMatchObject([{ path: ["role"] }]);
  const { status, body } = await create({ ...ada, role: 1 });
  expect(status).toBe(201);
  expect(body).toMatchObject({ email: "ada@example.com", confirmed: false, role: { type: "authenticated" } });

  const bob = await addMember(site, "bob");
  expect((await edit(http, bob.id, { email: ada.email })).error.message).toBe("Email already taken");
  expect((await edit(http, bob.id, { role: null })).status).toBe(400);
  expect((await edit(http, bob.id, { resetPasswordToken: "mine" })).status).toBe(400);
  expect((await edit(http, 999, {})).status).toBe(404);
  expect((await edit(http, body.id, { ...body, username: "ada2" })).body.username).toBe("ada2");
  expect((await http.get("/api/users", { sort: "username", start: 1, limit: 1 })).body).toMatchObject([
    { id: bob.id },
  ]);
  expect((await http.get("/api/users", { page: 2, pageSize: 1 })).body).toMatchObject([{ id: bob.id }]);
  expect((await http.get(`/api/users/${bob.documentId}`)).body.id).toBe(bob.id);

  expect((await http.delete(`/api/users/${bob.id}`)).body).toMatchObject({ username: "bob" });
  expect((await bob.http.get("/api/users/me")).status).toBe(401);
  expect((await http.get(`/api/users/${bob.id}`)).status).toBe(204);
  expect((await http.get("/api/users/count")).body).toBe(1);
  expect((await http.get("/api/users/bin")).data).toMatchObject([{ username: "bob", deleted: true }]);

  await addMember(site, "bob");
  expect((await http.put(`/api/users/bin/${bob.id}/recover`)).status).toBe(409);
  const renamed = { username: "robert", email: "robert@example.com" };
  expect((await http.put(`/api/users/bin/${bob.id}/recover`, renamed)).data).toMatchObject(renamed);
});

test("a member edits their own profile, but not their standing nor another's account", async () => {
  const site = await createTestSite();
  await createRole(site.ctx, { name: "Moderator" });
  const granted = [...ofUser("update", "destroy", "find"), `${ROLE_UID}.find`, `${ROLE_UID}.updateRole`];
  await grantToRole(site.ctx, "authenticated", granted);
  await grantToRole(site.ctx, "moderator", ofUser("count"));
  await grantToRole(site.ctx, "public", ofUser("update"));
  const [ada, bob] = [await addMember(site, "ada"), await addMember(site, "bob")];

  const { body: profile } = await ada.http.get("/api/users/me", { populate: "role" });
  expect((await edit(ada.http, ada.id, { ...profile, username: "lovelace" })).body.username).toBe("lovelace");
  for (const change of [{ role: 3 }, { role: { connect: [3] } }, { confirmed: false }, { blocked: "true" }])
    expect((await edit(ada.http, ada.id, change)).status).toBe(403);
  for (const caller of [ada.http, site.anonymous])
    expect((await edit(caller, bob.id, { email: "mine@example.com" })).status).toBe(403);
  expect((await ada.http.delete(`/api/users/${bob.id}`)).status).toBe(403);
  expect((await ada.http.put(`/api/users/${bob.id}/soft-delete`)).status).toBe(403);

  // Nor from the role's end, by its route or by the document service.
  const editRole = (id: number, body: object): ReturnType<Caller["send"]> =>
    ada.http.send("PUT", `/api/users-permissions/roles/${id}`, { body });
  const permissions = { "api::article": { controllers: { article: { update: { enabled: true } } } } };
  expect((await editRole(3, { users: [ada.id] })).status).toBe(403);
  expect((await editRole(1, { permissions })).status).toBe(403);
  expect((await editRole(2, { permissions })).status).toBe(403);
  const actor = { kind: "member", role: "member", id: ada.id, name: "ada", via: "test" } as const;
  const roles = site.cms.as({ ...actor, permissions: new Set(granted) }).documents(ROLE_UID);
  const [moderator] = await roles.findMany({ filters: { id: 3 } });
  await expect(
    roles.update(moderator?.documentId ?? "", { data: { users: [ada.id] } }),
  ).rejects.toMatchObject({
    status: 403,
  });

  expect(await findMember(site.ctx, { id: ada.id })).toMatchObject({ role: { id: 1 }, confirmed: true });
  expect(await findMember(site.ctx, { id: bob.id })).toMatchObject({ email: "bob@example.com" });
  expect((await ada.http.delete(`/api/users/${ada.id}`)).status).toBe(200);
});

test("a managing member reaches only accounts and roles with no more rights than their own", async () => {
  const site = await createTestSite();
  for (const name of ["Manager", "Owner"]) await createRole(site.ctx, { name });
  const changePassword = "plugin::users-permissions.auth.changePassword";
  await grantToRole(site.ctx, "manager", [...ofUser("me", "update", "manage"), changePassword]);
  await grantToRole(site.ctx, "owner", ["api::article.article.delete"]);
  const manager = await addMember(site, "ada", { role: "manager" });
  const [bob, owner] = [await addMember(site, "bob"), await addMember(site, "cleo", { role: "owner" })];

  expect((await edit(manager.http, bob.id, { blocked: true, role: 3 })).body.blocked).toBe(true);
  expect((await edit(manager.http, bob.id, { role: 4 })).status).toBe(403);
  expect((await edit(manager.http, owner.id, { role: 1 })).status).toBe(403);
  expect((await edit(manager.http, manager.id, { role: 4 })).status).toBe(403);
  expect(await findMember(site.ctx, { id: bob.id })).toMatchObject({ role: { type: "manager" } });
});

test("a project's type relates to members, who show only to those who may read them, and never in full", async () => {
  const writer = { type: "relation", relation: "manyToOne", target: USER_UID };
  const site = await createTestSite({ project: await writeProject(collection("note", { writer })) });
  const ada = await addMember(site, "ada", { password: "$2a$04$secret" });
  await site.http.create("/api/notes", { writer: ada.documentId });
  await grantToRole(site.ctx, "public", ["api::note.note.find"]);
  const readOnly = bearer(site, await createApiToken(site.ctx, { name: "Front end", type: "read-only" }));
  const [author, editor] = await Promise.all([site.signIn("author"), site.signIn("editor")]);

  for (const caller of [site.anonymous, author]) {
    expect((await caller.get("/api/notes", { populate: "writer" })).data[0]).not.toHaveProperty("writer");
    expect(
      (await caller.get("/api/notes", { filters: { writer: { email: { $contains: "a" } } } })).status,
    ).toBe(400);
    expect((await caller.get("/api/users")).status).toBe(403);
  }
  for (const caller of [readOnly, editor, site.http]) {
    const { data } = await caller.get("/api/notes", { populate: "writer" });
    expect(data[0].writer.username).toBe("ada");
    expect(JSON.stringify(data)).not.toMatch(/password|token|secret/i);
    expect((await caller.get("/api/users", { filters: { password: { $startsWith: "$" } } })).status).toBe(
      400,
    );
    expect((await caller.get("/api/users", { _q: "secret" })).body).toEqual([]);
  }
  for (const caller of [readOnly, editor]) {
    expect((await edit(caller, ada.id, { blocked: true })).status).toBe(403);
    expect(
      (await caller.send("POST", "/api/users-permissions/roles", { body: { name: "Mine" } })).status,
    ).toBe(403);
  }
  expect((await ada.http.get("/api/users/me", { populate: "role" })).body).toEqual(
    (await ada.http.get("/api/users/me")).body,
  );
  // The studio's cookie does not stand in the way of the members' own routes.
  const forgot = await author.send("POST", "/api/auth/forgot-password", {
    body: { email: "no@example.com" },
  });
  expect(forgot.status).toBe(200);
});
