import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type BrowserContext, type Page } from "@playwright/test";
import { createClient, type Client } from "../../lib/client";
import { startServer } from "./server";

export { expect };

export const PASSWORD = "a long test password";

type Server = Awaited<ReturnType<typeof startServer>>;
type Role = "admin" | "editor" | "author";

interface Fixtures {
  /** Set with `test.use({ demo: true })` to start with the sample content. */
  demo: boolean;
  /** A server of this test's own, on a new database. */
  server: Server;
  /** The API with a full-access token, for arranging and checking. */
  api: Client;
  /** Creates the account `<role>@example.com` and signs the page in with it. */
  signInAs(role: Role): Promise<void>;
}

/** Imported posts link to outside images: no request may leave this machine. */
export async function stayOnLoopback(context: BrowserContext) {
  await context.route(
    (url) => !["127.0.0.1", "localhost"].includes(url.hostname),
    (route) => route.abort(),
  );
}

export const test = base.extend<Fixtures>({
  demo: [false, { option: true }],
  server: async ({ demo }, use) => {
    const server = await startServer({ flags: demo ? ["--demo"] : [] });
    await use(server);
    await server.stop();
  },
  baseURL: ({ server }, use) => use(server.url),
  context: async ({ context }, use) => {
    await stayOnLoopback(context);
    await use(context);
  },
  api: async ({ server }, use) => {
    const token = await server.masthead(["token", "create", "--name", "Tests", "--type", "full-access"]);
    await use(createClient({ baseUrl: server.url, headers: { Authorization: `Bearer ${token}` } }));
  },
  signInAs: ({ server, context }, use) =>
    use(async (role) => {
      const email = `${role}@example.com`;
      await server.masthead(["user", "create", "--email", email, "--role", role], {
        MASTHEAD_PASSWORD: PASSWORD,
      });
      const answer = await context.request.post("/api/_staff/session", {
        data: { email, password: PASSWORD },
      });
      expect(answer.status()).toBe(200);
    }),
});

/** Runs axe in both themes, and checks that the page does not scroll sideways. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { violations } = await new AxeBuilder({ page }).analyze();
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`);
    expect(found, `axe, ${colorScheme} theme`).toEqual([]);
  }
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
  expect(overflow, "sideways scroll, in pixels").toBeLessThanOrEqual(0);
}
