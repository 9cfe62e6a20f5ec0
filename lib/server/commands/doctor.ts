import { loadSettings, type Settings } from "../settings";
import type { ModelFlags } from "../site/open-site";
import { enterProject, withModelFlags, type Cli } from "./command";

export function addDoctorCommand(cli: Cli): void {
  withModelFlags(cli, cli.program.command("doctor"))
    .description("check the settings, database, storage, mail and Stripe; changes nothing")
    .action(async (flags: ModelFlags) => {
      const { describeExamination, examine } = await import("../doctor/examine");
      function readSettings(): Settings {
        const settings = loadSettings();
        enterProject(flags.project);
        return settings;
      }
      const examination = await examine(readSettings, flags);
      console.log(describeExamination(examination));
      const findings = Object.values(examination).flat();
      if (findings.some(({ level }) => level === "fault")) process.exitCode = 1;
    });
}
