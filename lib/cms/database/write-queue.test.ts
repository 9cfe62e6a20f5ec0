import { expect, test, vi } from "vitest";
import { DatabaseOutage } from "./refusals";
import type { Statements } from "./transaction";
import { queueWrites } from "./write-queue";

test("writes queued behind a locked-out one are refused with it, and a later one tries again", async () => {
  const exclusively = vi
    .fn()
    .mockRejectedValueOnce(new DatabaseOutage("locked", null))
    .mockResolvedValue("stored");
  const db = queueWrites({ reads: {} as Statements, exclusively, frozen: vi.fn(), close: vi.fn() });
  const write = (): Promise<unknown> => db.transaction(vi.fn()).catch(({ status }) => status);
  expect(await Promise.all([write(), write(), write()])).toEqual([503, 503, 503]);
  expect(await write()).toBe("stored");
});
