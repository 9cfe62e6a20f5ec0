import { Option } from "commander";
import { createApiToken, revokeApiToken, SetupError, tokenTypes } from "@/lib/cms";
import { withSite, type ModelFlags } from "../open-site";
import { withModelFlags, type Cli } from "./command";

type Flags = ModelFlags & { name: string };

export function addTokenCommands(cli: Cli): void {
  const token = cli.program.command("token").description("manage API tokens");

  withModelFlags(cli, token.command("create"))
    .description("create a token and print it; it cannot be shown again")
    .requiredOption("--name <name>", "what the token is for")
    .addOption(new Option("--type <type>", "what it may do").choices(tokenTypes).makeOptionMandatory())
    .action(async (flags: Flags) =>
      console.log(await withSite(flags, "command", (ctx) => createApiToken(ctx, flags))),
    );

  withModelFlags(cli, token.command("revoke"))
    .description("make a token stop working")
    .requiredOption("--name <name>", "the token's name")
    .action(async (flags: Flags) => {
      const existed = await withSite(flags, "command", (ctx) => revokeApiToken(ctx, flags.name));
      if (!existed) throw new SetupError(`There is no token named ${flags.name}.`);
      console.log(`Revoked the token ${flags.name}.`);
    });
}
