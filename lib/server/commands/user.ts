import { Option } from "commander";
import {
  createStaffMember,
  listStaff,
  resetStaffPassword,
  resetTwoFactor,
  SetupError,
  staffRoles,
} from "@/lib/cms";
import type { ModelFlags } from "../site/open-site";
import { withModelFlags, type Cli } from "./command";
import { withSite } from "./enter-site";

type Flags = ModelFlags & { email: string; role?: string; name?: string };

/** Never a flag, which would show in the shell's history and the list of processes. */
async function readPassword(): Promise<string> {
  if (process.env.MASTHEAD_PASSWORD) return process.env.MASTHEAD_PASSWORD;
  if (!process.stdin.isTTY)
    throw new SetupError("There is no terminal to ask for a password on. Set MASTHEAD_PASSWORD.");
  const { default: promptPassword } = await import("@inquirer/password");
  const ask = (message: string): Promise<string> =>
    promptPassword({ message, mask: true }, { output: process.stderr });
  const password = await ask("Password:");
  if (password !== (await ask("The same again:"))) throw new SetupError("The two passwords differ.");
  return password;
}

export function addUserCommands(cli: Cli): void {
  const user = cli.program.command("user").description("manage staff accounts");

  withModelFlags(cli, user.command("create"))
    .description("create a staff account; the password comes from a prompt or MASTHEAD_PASSWORD")
    .requiredOption("--email <email>", "the address to sign in with")
    .addOption(
      new Option("--role <role>", "what the account may do").choices(staffRoles).makeOptionMandatory(),
    )
    .option("--name <name>", "the name that the studio shows; by default the first part of the address")
    .action(async (flags: Flags) => {
      const account = { ...flags, password: await readPassword() };
      const { email, role } = await withSite(flags, "command", (ctx) => createStaffMember(ctx, account));
      console.log(`Created the ${role} ${email}.`);
    });

  withModelFlags(cli, user.command("reset-password"))
    .description("set a new password, and sign the account out everywhere")
    .requiredOption("--email <email>", "the account's address")
    .action(async (flags: Flags) => {
      const account = { email: flags.email, password: await readPassword() };
      await withSite(flags, "command", (ctx) => resetStaffPassword(ctx, account));
      console.log(`Changed the password of ${flags.email}.`);
    });

  withModelFlags(cli, user.command("reset-two-factor"))
    .description("turn off two-factor sign-in, and sign the account out everywhere")
    .requiredOption("--email <email>", "the account's address")
    .action(async (flags: Flags) => {
      await withSite(flags, "command", async (ctx) => {
        const member = (await listStaff(ctx)).find(({ email }) => email === flags.email.trim().toLowerCase());
        if (!member) throw new SetupError(`There is no account for ${flags.email}.`);
        await resetTwoFactor(ctx, member.id);
      });
      console.log(`${flags.email} now signs in with a password alone.`);
    });
}
