// Serves one site after another from the production build. Loading and warming up Next.js takes
// longer than most journeys do, so they share this process, and nothing else.
import { loadSettings, PASSWORD_COST, runCli, serve, startPages } from "../../dist/cli.js";

// Two slow hashes for each sign-in would take a tenth of the time. Servers of their own pay the real cost.
Object.assign(PASSWORD_COST, { N: 2 ** 6, p: 1 });

const inherited = { ...process.env };
let server;
let pages;

async function sharedPages(options) {
  pages ??= await startPages({ ...options, dev: false });
  return { ...pages, close: async () => undefined };
}

const tasks = {
  async start({ env, demo, dev }) {
    for (const name of Object.keys(process.env))
      if (!(name in inherited)) Reflect.deleteProperty(process.env, name);
    Object.assign(process.env, inherited, env);
    server = await serve(loadSettings(), { dev, demo }, sharedPages);
    return { url: server.url, setupLink: server.setupLink };
  },

  async command({ args, env }) {
    Object.assign(process.env, env);
    const { log } = console;
    const lines = [];
    console.log = (line) => lines.push(line);
    await runCli(args, { invokedFrom: process.cwd() }).finally(() => (console.log = log));
    return lines.join("\n");
  },

  stop: () => server.stop(),
};

process.on("message", async ({ task, ...input }) => process.send({ result: await tasks[task](input) }));
process.on("disconnect", () => process.exit());
process.send({});
