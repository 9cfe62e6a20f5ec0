import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./run.mjs";
import { whenRunning } from "./when-running.mjs";

const MASTHEAD = join(root, "dist", "masthead.js");

/**
 * A site in a new folder, which goes with its servers when this process ends. It gets no setting but those
 * given, neither from the environment nor from `.env`, so it can reach no real site's data.
 */
export function scratchSite(settings = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "masthead-scratch-"));
  const options = { cwd, env: { HOST: "127.0.0.1", PORT: "0", ...settings } };
  process.on("exit", () => rmSync(cwd, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
  return {
    async start(...flags) {
      const child = spawn(process.execPath, [MASTHEAD, "start", ...flags], options);
      const closed = once(child, "close");
      process.prependListener("exit", () => child.kill());
      const { url } = await whenRunning(child);
      return { child, url, stop: () => (child.kill(), closed) };
    },
    /** The headers of a new full-access token. */
    authorize() {
      const command = [MASTHEAD, "token", "create", "--name", "Script", "--type", "full-access"];
      return { Authorization: `Bearer ${execFileSync(process.execPath, command, options)}`.trim() };
    },
  };
}
