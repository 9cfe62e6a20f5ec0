import { Console } from "node:console";
import { actorOfToken, borrowApiToken, SetupError, systemActor } from "@/lib/cms";
import { publicUrlOf } from "../settings";
import { openSite, type ModelFlags } from "../site/open-site";
import { withModelFlags, type Cli } from "./command";
import { enterSite } from "./enter-site";

// Whoever runs the command can already read the data. The token only gives their assistant's changes one name.
const OWN_TOKEN = "masthead mcp";

async function serveMcp(flags: ModelFlags): Promise<void> {
  // Standard output is the protocol's, whatever a project's code prints.
  globalThis.console = new Console(process.stderr);
  const settings = await enterSite(flags);
  const site = await openSite(settings, flags, { mayMigrate: false });
  try {
    const ctx = site.as(systemActor("command"));
    const token = process.env.MASTHEAD_TOKEN?.trim() ?? (await borrowApiToken(ctx, OWN_TOKEN));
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
