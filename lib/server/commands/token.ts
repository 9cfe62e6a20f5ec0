import { Option } from "commander";
import {
  createApiToken,
  listApiTokens,
  revokeApiToken,
  SetupError,
  tokenTypes,
  type Context,
} from "@/lib/cms";
import type { ModelFlags } from "../site/open-site";
import { withModelFlags, type Cli } from "./command";
import { withSite } from "./enter-site";

type Flags = ModelFlags & { name: string };

/** Actions may be parted by spaces or by commas. */
export function addActions(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(/[\s,]+/).filter(Boolean)];
}

async function describeTokens(ctx: Context): Promise<string> {
  const lines = (await listApiTokens(ctx)).flatMap(({ name, type, permissions, expiresAt }) => {
    const tense = expiresAt && expiresAt <= ctx.now().toISOString() ? "expired" : "expires";
    const expiry = expiresAt ? `${tense} ${expiresAt}` : "never expires";
    return [`${name} (${type}, ${expiry})`, ...permissions.map((permission) => `  ${permission}`)];
  });
  return lines.join("\n") || "There are no tokens.";
}

export function addTokenCommands(cli: Cli): void {
  const token = cli.program.command("token").description("manage API tokens");

  withModelFlags(cli, token.command("create"))
    .description("create a token and print it; it cannot be shown again")
    .requiredOption("--name <name>", "what the token is for")
    .addOption(new Option("--type <type>", "what it may do").choices(tokenTypes).makeOptionMandatory())
    .option(
      "--allow <actions...>",
      "for a custom token, actions such as api::article.article.find",
      addActions,
    )
    .option("--expires-in <time>", "such as 12h or 30d; by default it never expires")
    .action(async (flags: Flags) =>
      console.log(await withSite(flags, "command", (ctx) => createApiToken(ctx, flags))),
    );

  withModelFlags(cli, token.command("list"))
    .description("show each token's name, type, expiry and actions")
    .action(async (flags: ModelFlags) => console.log(await withSite(flags, "command", describeTokens)));

  withModelFlags(cli, token.command("revoke"))
    .description("make a token stop working")
    .requiredOption("--name <name>", "the token's name")
    .action(async (flags: Flags) => {
      const existed = await withSite(flags, "command", (ctx) => revokeApiToken(ctx, flags.name));
      if (!existed) throw new SetupError(`There is no token named ${flags.name}.`);
      console.log(`Revoked the token ${flags.name}.`);
    });
}
