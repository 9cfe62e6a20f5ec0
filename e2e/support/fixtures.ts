import { test as base, expect, type BrowserContext } from "@playwright/test";
import { createClient, type Client } from "../../lib/client";
import { createHost, startServer, type Host, type Server } from "./server";

export { expectAccessible } from "./accessible";
export { expect };

export const PASSWORD = "a long test password";

type Role = "admin" | "editor" | "author";

/** Set these with `test.use`. */
interface Options {
  /** Starts with the sample content. */
  demo: boolean;
  /** Serves as `masthead dev` does, but with the pages of the production build. It takes no `flags`. */
  dev: boolean;
  /** Environment variables. */
  settings: Record<string, string>;
  /** Of `masthead start`, such as `["--project", folder]`. */
  flags: string[];
}

interface Fixtures {
  /** A server of this test's own, on a new database. */
  server: Server;
  /** The API with a full-access token, for arranging and checking. */
  api: Client;
  /** Creates the account `<role>@example.com` and signs a browser in with it: by default, the page's. */
  signInAs(role: Role, browser?: BrowserContext): Promise<void>;
}

export const test = base.extend<Options & Fixtures, { host: Host }>({
  demo: [false, { option: true }],
  dev: [false, { option: true }],
  settings: [{}, { option: true }],
  flags: [[], { option: true }],
  host: [
    async ({}, use) => {
      const host = createHost();
      await use(host);
      host.end();
    },
    { scope: "worker" },
  ],
  server: async ({ host, demo, dev, settings, flags }, use) => {
    // A project's code may leave anything behind in its process.
    const server = await (flags.length > 0
      ? startServer({ flags: demo ? ["--demo", ...flags] : flags, settings })
      : host.startServer({ demo, dev, settings }));
    await use(server);
    await server.stop();
  },
  // Whatever else a journey checks, it fails if the content security policy refused anything on the way.
  context: async ({ context }, use) => {
    const violations: string[] = [];
    context.on("console", (message) => {
      if (/Content.Security.Policy/i.test(message.text())) violations.push(message.text());
    });
    await use(context);
    expect(violations).toEqual([]);
  },
  baseURL: ({ server }, use) => use(server.url),
  api: async ({ server }, use) => {
    const token = await server.arrange(["token", "create", "--name", "Tests", "--type", "full-access"]);
    await use(createClient({ baseUrl: server.url, headers: { Authorization: `Bearer ${token}` } }));
  },
  signInAs: ({ server, context }, use) => {
    const created = new Set<Role>();
    return use(async (role, browser = context) => {
      const email = `${role}@example.com`;
      const command = ["user", "create", "--email", email, "--role", role];
      if (!created.has(role)) await server.arrange(command, { MASTHEAD_PASSWORD: PASSWORD });
      created.add(role);
      const data = { email, password: PASSWORD };
      expect((await browser.request.post(`${server.url}/api/_staff/session`, { data })).status()).toBe(200);
    });
  },
});
