import { expect, test } from "vitest";
import { hashPassword as hashQuickly } from "./passwords";
// A copy of the module whose cost the tests' set-up has not lowered.
import { hashPassword, verifyPassword } from "./passwords?untouched";

test("a hash is slow and salted, and one of an earlier cost still signs in", async () => {
  const [hash, again] = await Promise.all([hashPassword("a password"), hashPassword("a password")]);
  expect(hash).toMatch(/^scrypt\$32768\$8\$3\$/);
  expect(again).not.toBe(hash);
  expect(await verifyPassword("another", hash)).toBe(false);
  for (const stored of [hash, await hashQuickly("a password")])
    expect(await verifyPassword("a password", stored)).toBe(true);
});
