import { expect, onTestFinished, test, vi } from "vitest";
import { createTestSite, storageSettings } from "@/lib/testing";
import { bearer } from "@/lib/testing/members";
import { runCli } from "../cli";

test("the role and token commands change what an open site allows", async () => {
  const site = await createTestSite();
  for (const [name, value] of Object.entries(await storageSettings(site.dataDir))) vi.stubEnv(name, value);
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  onTestFinished(() => {
    log.mockRestore();
    vi.unstubAllEnvs();
  });
  async function masthead(line: string): Promise<string> {
    await runCli(line.split(" "), { invokedFrom: site.dataDir });
    return log.mock.lastCall?.[0];
  }
  const [create, files] = ["api::tag.tag.create", "plugin::upload.content-api.find"];

  expect((await masthead("role actions")).split("\n")).toEqual(expect.arrayContaining([create, files]));
  expect(await masthead(`role grant public ${create} ${files}`)).toBe(
    `Granted ${create}.\nGranted ${files}.`,
  );
  expect((await site.anonymous.post("/api/tags", { name: "Open" })).status).toBe(201);
  expect(await masthead("role list")).toContain(`public (Public, 0 members)\n  ${create}\n`);
  expect(await masthead(`role revoke public ${create}`)).toBe(`Revoked ${create}.`);
  expect(await masthead(`role revoke public ${create}`)).toBe("Nothing changed.");
  expect((await site.anonymous.post("/api/tags", { name: "Shut" })).status).toBe(403);

  const token = await masthead(
    `token create --name Form --type custom --allow ${create},${files} --expires-in 30d`,
  );
  expect((await bearer(site, token).post("/api/tags", { name: "By token" })).status).toBe(201);
  const list = await masthead("token list");
  expect(list).toMatch(new RegExp(`Form \\(custom, expires [\\dT:.Z-]+\\)\n  ${create}\n  ${files}$`));
  expect(list).not.toContain(token);
});
