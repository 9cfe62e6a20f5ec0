import { join } from "node:path";
import { expect, PASSWORD, test } from "./support/fixtures";

test.skip(({ hasTouch }) => hasTouch, "Commands have no width.");

const signIn = (request, password) =>
  request.post("/api/_staff/session", { data: { email: "editor@example.com", password } });

test("a running server shows each command's effect at once", async ({ server, request }) => {
  expect((await request.get("/_health")).status()).toBe(204);
  const token = await server.masthead(["token", "create", "--name", "Build", "--type", "read-only"]);
  const readDrafts = async () =>
    (
      await request.get("/api/articles?status=draft", { headers: { Authorization: `Bearer ${token}` } })
    ).status();
  expect(token).toMatch(/^\w{64}$/);
  expect(await readDrafts()).toBe(200);
  await server.masthead(["token", "revoke", "--name", "Build"]);
  expect(await readDrafts()).toBe(401);

  await server.masthead(["user", "create", "--email", "editor@example.com", "--role", "editor"], {
    MASTHEAD_PASSWORD: PASSWORD,
  });
  await server.masthead(["user", "reset-password", "--email", "editor@example.com"], {
    MASTHEAD_PASSWORD: "a newer password",
  });
  expect((await signIn(request, PASSWORD)).status()).toBe(400);
  expect((await signIn(request, "a newer password")).status()).toBe(200);
});

test("what cannot be done is refused in words that say how to mend it", async ({ server, request }) => {
  const otherModel = ["--headless", "--project", join(import.meta.dirname, "conformance", "project")];

  await expect(server.masthead(["start"], { PORT: new URL(server.url).port })).rejects.toThrow(
    /Port \d+ is in use/,
  );
  await expect(server.masthead(["start"], { BIN_RETENTION_DAYS: "soon" })).rejects.toThrow(
    "The setting BIN_RETENTION_DAYS must be",
  );
  await expect(
    server.masthead(["user", "create", "--email", "a@example.com", "--role", "admin"]),
  ).rejects.toThrow("Set MASTHEAD_PASSWORD");
  await expect(
    server.masthead(["token", "create", "--name", "A", "--type", "read-only", ...otherModel]),
  ).rejects.toThrow("neither --project nor --headless");
  expect((await request.get("/articles/%E0")).status()).toBe(400);
});
