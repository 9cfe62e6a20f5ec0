import { Console } from "node:console";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import {
  actorOfToken,
  createApiToken,
  revokeApiToken,
  SetupError,
  systemActor,
  type Context,
} from "@/lib/cms";
import { openSite, type ModelFlags } from "../open-site";
import { loadSettings, publicUrlOf } from "../settings";
import { withModelFlags, type Cli } from "./command";

const OWN_TOKEN = "masthead mcp";

/** Whoever runs the command can already read the data. The token only gives their assistant's changes one name. */
async function ownToken(ctx: Context, dataDir: string): Promise<string> {
  const file = join(dataDir, "mcp-token");
  // In one transaction, so that two assistants that start together do not revoke each other's.
  return ctx.transaction(async (tx) => {
    const kept = await readFile(file, "utf8").catch(() => "");
    if (await actorOfToken(tx, kept, "mcp")) return kept;
    await revokeApiToken(tx, OWN_TOKEN);
    const token = await createApiToken(tx, { name: OWN_TOKEN, type: "full-access" });
    await writeFile(file, token, { mode: 0o600 });
    return token;
  });
}

async function serveMcp(flags: ModelFlags): Promise<void> {
  // Standard output is the protocol's, whatever a project's code prints.
  globalThis.console = new Console(process.stderr);
  const settings = loadSettings();
  const site = await openSite(settings, flags, { mayMigrate: false });
  try {
    const ctx = site.as(systemActor("command"));
    const token = process.env.MASTHEAD_TOKEN?.trim() ?? (await ownToken(ctx, settings.dataDir));
    if (!(await actorOfToken(ctx, token, "mcp")))
      throw new SetupError(
        "MASTHEAD_TOKEN is not a token of this site. Make one with `masthead token create`.",
      );
    const publicUrl = publicUrlOf(settings, settings.port);
    const { fetch } = await site.startApi(publicUrl, undefined, { cron: false });
    const { serveOverStdio } = await import("@/lib/api/mcp/stdio");
    await serveOverStdio({ url: `${publicUrl}/mcp`, token, fetch });
  } finally {
    await site.close();
  }
}

export function addMcpCommand(cli: Cli): void {
  withModelFlags(cli, cli.program.command("mcp"))
    .description("serve MCP over standard input and output, as MASTHEAD_TOKEN or else with full access")
    .action(serveMcp);
}
