import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import bcrypt from "bcryptjs";
import { decodeJwt, jwtVerify, SignJWT, UnsecuredJWT } from "jose";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { listAudit, sql } from "@/lib/cms";
import { createTestSite, temporaryFolder, type TestSite } from "@/lib/testing";
import { addMember, auth, bearer, takeMail } from "@/lib/testing/members";
import { issueJwt, USER_UID } from "..";
import { stateOf } from "../state";
import { parseOptions } from "../options";

const ada = { username: "ada", email: "Ada@Example.com", password: "first password" };
const twice = (password: string): object => ({ password, passwordConfirmation: password });
const imported = { password: bcrypt.hashSync("from Strapi", 4) };

async function statusOfMe(site: TestSite, jwt: string): Promise<number> {
  return (await bearer(site, jwt).get("/api/users/me")).status;
}

async function codeInMail(site: TestSite): Promise<string> {
  const mails = await takeMail(site);
  expect(mails).toHaveLength(1);
  return /(?:code|confirmation)=(\w{64})\n/.exec(mails[0] ?? "")?.[1] ?? "";
}

beforeEach(() => {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
});

test("a member registers, signs in by either name, and ends earlier JWTs by changing the password", async () => {
  const site = await createTestSite();
  const { body: first } = await auth(site, "local/register", ada);
  expect(first.user).toMatchObject({ email: "ada@example.com", provider: "local", confirmed: true });
  expect(Object.keys(first.user)).not.toContain("password");
  const { body: second } = await auth(site, "local", {
    identifier: "ADA@example.com",
    password: ada.password,
  });

  const change = (body: object): ReturnType<typeof auth> =>
    bearer(site, first.jwt).send("POST", "/api/auth/change-password", { body });
  expect((await change({ currentPassword: "a guess", ...twice("second password") })).status).toBe(400);
  const changed = await change({ currentPassword: ada.password, ...twice("second password") });
  expect(await Promise.all([first, second, changed.body].map(({ jwt }) => statusOfMe(site, jwt)))).toEqual([
    401, 401, 200,
  ]);
  expect((await auth(site, "local", { identifier: "ada", password: "second password" })).status).toBe(200);

  // Members are not staff, and staff are not members.
  const asStaff = { email: "ada@example.com", password: "second password" };
  expect((await site.anonymous.send("POST", "/api/_staff/session", { body: asStaff })).status).toBe(400);
  expect((await bearer(site, changed.body.jwt).get("/api/_staff/session")).status).toBe(401);
});

test("registering refuses what is malformed, taken or not allowed, and stores nothing", async () => {
  const site = await createTestSite();
  Object.assign(
    stateOf(site.ctx).options,
    parseOptions(
      {
        register: { allowedFields: ["role", "confirmed"] },
        validationRules: { validatePassword: (password: string) => password !== "password" },
      },
      {},
    ),
  );
  await addMember(site, "bob");
  const refusals: [object, string][] = [
    [{ role: 1 }, "Invalid parameters: role"],
    [{ confirmed: true, blocked: false }, "Invalid parameters: confirmed, blocked"],
    [{ email: "<eve@example.org>.example.com" }, "email must be a valid email."],
    [{ username: { $ne: null } }, "username must be text."],
    [{ username: "a\0da" }, "username must not hold a NUL character."],
    [{ password: "é".repeat(37) }, "Password must be less than 73 bytes."],
    [{ password: "password" }, "Password validation failed."],
    [{ username: "BOB@example.com" }, "Email or Username are already taken"],
  ];
  for (const [change, message] of refusals)
    expect((await auth(site, "local/register", { ...ada, ...change })).error).toMatchObject({
      status: 400,
      message,
    });
  expect((await site.http.get("/api/users/count")).body).toBe(1);
});

test("a username or an address has at most 255 characters", async () => {
  const site = await createTestSite();
  const register = async (account: object) =>
    (await auth(site, "local/register", { ...ada, ...account })).error;
  expect((await register({ username: "a".repeat(256) })).message).toContain("at most 255");
  expect((await register({ email: `${"a".repeat(244)}@example.com` })).message).toContain("at most 255");
  expect(await register({ username: "a".repeat(255) })).toBeUndefined();
  expect((await site.http.send("PUT", "/api/users/1", { body: { username: "b".repeat(256) } })).status).toBe(
    400,
  );
});

test("an imported bcrypt hash signs in, and a refusal never tells whether the account exists", async () => {
  const site = await createTestSite();
  const bob = await addMember(site, "bob", imported);
  const signIn = (identifier: string, password: string): ReturnType<typeof auth> =>
    auth(site, "local", { identifier, password });
  expect((await signIn("bob", "from Strapi")).body.user.username).toBe("bob");

  await site.http.send("PUT", `/api/users/${bob.id}`, { body: { blocked: true } });
  expect((await signIn("bob", "a guess")).body).toEqual((await signIn("nobody", "a guess")).body);
  expect((await signIn("bob", "from Strapi")).error.message).toContain("blocked");
  await site.http.send("PUT", `/api/users/${bob.id}`, { body: { blocked: false } });
  expect((await bob.http.get("/api/users/me")).status).toBe(401);

  await site.http.delete(`/api/users/${bob.id}`);
  expect((await signIn("bob", "from Strapi")).error.message).toBe("Invalid identifier or password");
  await site.http.put(`/api/users/bin/${bob.id}/recover`);
  expect((await signIn("bob", "from Strapi")).status).toBe(200);
});

test("sign-ins and failed ones are in the audit log, without what was typed", async () => {
  const site = await createTestSite();
  const { user } = (await auth(site, "local/register", ada)).body;
  await auth(site, "local", { identifier: ada.email, password: ada.password });
  await auth(site, "local", { identifier: "ada", password: "a wrong password" });
  await auth(site, "local", { identifier: ada.password, password: "ada" });
  await site.ctx.documents(USER_UID).update(user.documentId, { data: { blocked: true } });
  await auth(site, "local", { identifier: "ada", password: ada.password });

  const { entries } = await listAudit(site.ctx, { action: "member" });
  const failed = { action: "member.sign-in-failed", actor: { kind: "anonymous" } };
  expect(entries.toReversed()).toMatchObject([
    { action: "member.sign-in", subject: "ada", actor: { kind: "member", id: user.id } },
    { ...failed, subject: "ada" },
    { ...failed, subject: "an unknown account" },
    { ...failed, subject: "ada", details: { reason: expect.stringContaining("blocked") } },
  ]);
  expect(JSON.stringify(entries)).not.toMatch(/first password|wrong password/);
});

test("guesses are limited for each account, and requests for each address", async () => {
  const site = await createTestSite();
  const guesses = Array.from({ length: 11 }, () =>
    auth(site, "local", { identifier: "nobody", password: "x" }),
  );
  const limited = (await Promise.all(guesses)).filter(({ status }) => status === 429);
  expect(limited.map(({ headers }) => headers.has("retry-after"))).toEqual([true]);

  stateOf(site.ctx).options.ratelimit.max = 2;
  const statuses = [];
  for (const name of ["a", "b", "c"])
    statuses.push((await auth(site, "forgot-password", { email: `${name}@example.com` })).status);
  expect(statuses).toEqual([200, 200, 429]);
});

test("a reset code works once, is stored only as a hash, and is not sent for an unknown address", async () => {
  const site = await createTestSite({
    settings: { MEMBER_RESET_URL: "https://front.example/reset?lang=en" },
  });
  const bob = await addMember(site, "bob");
  const forgot = (email: string): ReturnType<typeof auth> => auth(site, "forgot-password", { email });
  expect((await forgot("nobody@example.com")).body).toEqual({ ok: true });
  expect(await takeMail(site)).toEqual([]);

  expect((await forgot("Bob@example.com")).body).toEqual({ ok: true });
  const [mail] = await takeMail(site);
  const [, code = ""] =
    /To: bob@example.com\n[^]*https:\/\/front.example\/reset\?lang=en&code=(\w+)/.exec(mail ?? "") ?? [];
  expect(code).toHaveLength(64);
  for (const table of [
    sql`masthead_member_codes`,
    sql`masthead_versions`,
    sql`masthead_outbox`,
    sql`up_users`,
  ])
    expect(JSON.stringify(await site.ctx.db.all(sql`select * from ${table}`))).not.toContain(code);

  // A refused password leaves the code good for another try.
  const short = await auth(site, "reset-password", { code, ...twice("abc") });
  expect(short.error.details.errors).toMatchObject([{ path: ["password"] }]);
  const both = await Promise.all(
    [1, 2].map(() => auth(site, "reset-password", { code, ...twice("new password") })),
  );
  expect(both.map(({ status }) => status).sort()).toEqual([200, 400]);
  expect(await statusOfMe(site, both.find(({ status }) => status === 200)?.body.jwt)).toBe(200);
  expect((await bob.http.get("/api/users/me")).status).toBe(401);
});

test("a reset code ends with a newer one, a new address, a block, or time", async () => {
  const site = await createTestSite();
  const { documentId } = await addMember(site, "bob");
  const edit = (data: Record<string, unknown>): Promise<unknown> =>
    site.ctx.documents(USER_UID).update(documentId, { data });
  const endings = [
    () => edit({ resetPasswordToken: "made by a project" }),
    () => edit({ email: "robert@example.com" }).then(() => edit({ email: "bob@example.com" })),
    () => edit({ blocked: true }).then(() => edit({ blocked: false })),
    () => site.passDays(1 / 23),
  ];
  for (const end of endings) {
    await auth(site, "forgot-password", { email: "bob@example.com" });
    const code = await codeInMail(site);
    await end();
    const answer = await auth(site, "reset-password", { code, ...twice("new password") });
    expect(answer.error.message).toBe("Incorrect code provided");
  }

  await edit({ resetPasswordToken: "made by a project" });
  expect(JSON.stringify(await site.ctx.documents(USER_UID).versions(documentId))).not.toContain("made by");
  const answer = await auth(site, "reset-password", { code: "made by a project", ...twice("new password") });
  expect(answer.status).toBe(200);
});

test("with confirmation on, a member signs in only after following the newest link, which works once", async () => {
  const settings = { MEMBER_EMAIL_CONFIRMATION: "on", MEMBER_CONFIRMED_URL: "https://front.example/welcome" };
  const site = await createTestSite({ settings });
  const signIn = (): ReturnType<typeof auth> =>
    auth(site, "local", { identifier: "ada", password: ada.password });
  const resend = (): ReturnType<typeof auth> => auth(site, "send-email-confirmation", { email: ada.email });
  const follow = (confirmation: string): ReturnType<typeof auth> =>
    site.anonymous.get("/api/auth/email-confirmation", { confirmation });

  const { body } = await auth(site, "local/register", ada);
  expect(body).toEqual({ user: expect.objectContaining({ confirmed: false }) });
  expect((await signIn()).error.message).toBe("Your account email is not confirmed");
  expect(await statusOfMe(site, issueJwt(site.ctx, { id: body.user.id }))).toBe(401);
  const older = await codeInMail(site);
  expect((await resend()).body).toEqual({ email: "ada@example.com", sent: true });
  const newer = await codeInMail(site);

  expect((await follow(older)).status).toBe(400);
  expect((await auth(site, "reset-password", { code: newer, ...twice("new password") })).status).toBe(400);
  const followed = await follow(newer);
  expect([followed.status, followed.headers.get("location")]).toEqual([302, settings.MEMBER_CONFIRMED_URL]);
  expect((await follow(newer)).error.message).toBe("Invalid token");
  expect((await signIn()).body.user.confirmed).toBe(true);
  expect((await resend()).error.message).toBe("Already confirmed");
});

test("with registration off, no route tells who is a member", async () => {
  const site = await createTestSite({ settings: { MEMBER_REGISTRATION: "off" } });
  await addMember(site, "ada");
  expect((await auth(site, "local/register", ada)).error.message).toBe(
    "Register action is currently disabled",
  );
  const { body } = await auth(site, "send-email-confirmation", { email: ada.email });
  expect(body).toEqual({ email: ada.email, sent: true });
  expect(await takeMail(site)).toEqual([]);
});

test("a secret from a file is kept on and sealed, and members are refused only while its key is missing", async () => {
  const dataDir = await temporaryFolder();
  await writeFile(join(dataDir, "jwt-secret"), "from an earlier release");
  const settings = { ENCRYPTION_KEY: "a long passphrase that seals the secrets" };
  const sealed = await createTestSite({ dataDir, settings });
  const { id } = await addMember(sealed, "ada");
  const jwt = issueJwt(sealed.ctx, { id });
  expect((await jwtVerify(jwt, Buffer.from("from an earlier release"))).payload).toMatchObject({ id });
  expect(await sealed.ctx.db.all(sql`select value from masthead_secrets`)).toEqual([
    { value: expect.stringMatching(/^sealed:/) },
  ]);

  const keyless = await createTestSite({ dataDir });
  expect(await statusOfMe(keyless, jwt)).toBe(503);
  expect((await keyless.anonymous.get("/api/articles")).status).toBe(200);
  expect(await statusOfMe(await createTestSite({ dataDir, settings }), jwt)).toBe(200);
});

test("JWTs survive a restart on a generated secret, follow JWT_SECRET, and expire", async () => {
  const first = await createTestSite({ settings: { JWT_EXPIRES_IN: "2d" } });
  const { id } = await addMember(first, "ada");
  const jwt = issueJwt(first.ctx, { id });
  const stored = await first.ctx.db.get<{ value: string }>(sql`select value from masthead_secrets`);
  expect((await jwtVerify(jwt, Buffer.from(stored?.value ?? ""))).payload).toMatchObject({ id });

  const again = await createTestSite({ dataDir: first.dataDir });
  expect(await statusOfMe(again, jwt)).toBe(200);
  expect(await statusOfMe(again, new UnsecuredJWT(decodeJwt(jwt)).encode())).toBe(401);
  again.passDays(3);
  expect(await statusOfMe(again, jwt)).toBe(401);

  const keyed = await createTestSite({ dataDir: first.dataDir, settings: { JWT_SECRET: "set by hand" } });
  const signedAt = (time: string): Promise<string> =>
    new SignJWT({ id })
      .setProtectedHeader({ alg: "HS256" })
      .setIssuedAt(time)
      .sign(Buffer.from("set by hand"));
  expect(await statusOfMe(keyed, jwt)).toBe(401);
  expect(await statusOfMe(keyed, await signedAt("0s"))).toBe(200);
  // From before the account existed, so meant for whoever had this id in another database.
  expect(await statusOfMe(keyed, await signedAt("-1h"))).toBe(401);
});

test("options are read in Strapi's form, give way to settings, and are named when wrong", () => {
  const config = { jwt: { expiresIn: "7 days" }, ratelimit: { interval: { min: 5 } }, sessions: {} };
  expect(parseOptions(config, {})).toMatchObject({
    jwt: { expiresIn: 604_800 },
    ratelimit: { interval: 300_000 },
  });
  expect(parseOptions(config, { jwtSeconds: 60 }).jwt.expiresIn).toBe(60);
  expect(() => parseOptions({ jwt: { expiresIn: "soon" } }, {})).toThrow(
    "config/plugins: users-permissions.config.jwt.expiresIn: must be a number of seconds",
  );
});
