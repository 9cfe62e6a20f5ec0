import type { ModelFlags } from "../site/open-site";
import { withModelFlags, type Cli } from "./command";
import { enterSite } from "./enter-site";

export function addDoctorCommand(cli: Cli): void {
  withModelFlags(cli, cli.program.command("doctor"))
    .description("check the settings, database, storage, mail and Stripe; changes nothing")
    .action(async (flags: ModelFlags) => {
      const { describeExamination, examine } = await import("../doctor/examine");
      const examination = await examine(() => enterSite(flags), flags);
      console.log(describeExamination(examination));
      const findings = Object.values(examination).flat();
      if (findings.some(({ level }) => level === "fault")) process.exitCode = 1;
    });
}
