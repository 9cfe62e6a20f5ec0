import { knownPermissions, type Context } from "@/lib/cms";
import { grantToRole, listRoles, permissionsOfRole, revokeFromRole } from "@/lib/members";
import type { ModelFlags } from "../site/open-site";
import { withModelFlags, type Cli } from "./command";
import { withSite } from "./enter-site";
import { addActions } from "./token";

async function describeRoles(ctx: Context): Promise<string> {
  const lines: string[] = [];
  for (const role of await listRoles(ctx)) {
    const count = `${String(role.nb_users)} ${role.nb_users === 1 ? "member" : "members"}`;
    lines.push(`${String(role.type)} (${String(role.name)}, ${count})`);
    lines.push(...[...(await permissionsOfRole(ctx, role))].sort().map((permission) => `  ${permission}`));
  }
  return lines.join("\n");
}

const changes = [
  { name: "grant", description: "let a role do more", change: grantToRole, done: "Granted" },
  { name: "revoke", description: "take rights from a role", change: revokeFromRole, done: "Revoked" },
];

export function addRoleCommands(cli: Cli): void {
  const role = cli.program.command("role").description("manage what visitors and members may do");

  withModelFlags(cli, role.command("list"))
    .description("show each role and its rights")
    .action(async (flags: ModelFlags) => console.log(await withSite(flags, "command", describeRoles)));

  withModelFlags(cli, role.command("actions"))
    .description("show every action that a role or a custom token can be granted")
    .action(async (flags: ModelFlags) =>
      console.log(await withSite(flags, "command", async (ctx) => knownPermissions(ctx).join("\n"))),
    );

  for (const { name, description, change, done } of changes) {
    withModelFlags(cli, role.command(name))
      .description(description)
      .argument("<role>", "public, authenticated, or another role's type or name")
      .argument("<actions...>", "such as api::article.article.find", addActions)
      .action(async (target: string, permissions: string[], flags: ModelFlags) => {
        const changed = await withSite(flags, "command", (ctx) => change(ctx, target, permissions));
        console.log(changed.map((permission) => `${done} ${permission}.`).join("\n") || "Nothing changed.");
      });
  }
}
