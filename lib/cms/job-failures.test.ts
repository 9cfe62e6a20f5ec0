import { expect, onTestFinished, test, vi } from "vitest";
import { startJobs } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";

const FAILED = "/api/_staff/failed-jobs";

test("admins are told of a job that failed, until it succeeds or they dismiss it", async () => {
  const { ctx, signIn } = await createTestSite();
  const [admin, editor] = [await signIn("admin"), await signIn("editor")];
  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  async function afterRunning(run: () => Promise<unknown>) {
    const jobs = startJobs({
      ...ctx,
      plugins: [{ name: "test", jobs: [{ name: "tidy", cron: "0 0 1 1 *", run }] }],
    });
    await jobs.caughtUp.finally(jobs.stop);
    return (await admin.get(FAILED)).data;
  }
  const failing = (message: string) => () => Promise.reject(new Error(message));

  await afterRunning(failing("No room"));
  expect(await afterRunning(failing("Still none"))).toMatchObject([{ name: "tidy", message: "Still none" }]);
  const refused = [await editor.get(FAILED), await editor.delete(`${FAILED}/tidy`)];
  expect(refused.map(({ status }) => status)).toEqual([403, 403]);
  expect(await afterRunning(() => Promise.resolve())).toEqual([]);

  await afterRunning(failing("No room"));
  await admin.delete(`${FAILED}/tidy`);
  expect((await admin.get(FAILED)).data).toEqual([]);
});
