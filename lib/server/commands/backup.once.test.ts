import { expect, onTestFinished, test, vi } from "vitest";
import { createTestSite, temporaryFolder } from "@/lib/testing";
import { runCli } from "../cli";

test("a restore over a site in use warns that revoked credentials are back", async () => {
  const site = await createTestSite();
  await site.http.create("/api/articles", { name: "Lantern" });
  const invokedFrom = await temporaryFolder();
  const log = vi.spyOn(console, "log").mockReturnValue();
  vi.stubEnv("DATA_DIR", site.dataDir);
  onTestFinished(() => void vi.unstubAllEnvs());

  await runCli(["backup", "site.tar.gz"], { invokedFrom });
  await runCli(["restore", "site.tar.gz", "--force"], { invokedFrom });

  expect(log.mock.lastCall?.[0].split("\n")).toEqual([
    expect.stringMatching(/^Restored the site as it was at \S+, with 0 files\.$/),
    expect.stringContaining("What it replaced is backed up in"),
    expect.stringContaining("revoke again any that were revoked since"),
  ]);
});
