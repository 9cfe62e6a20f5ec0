import { join } from "node:path";
import { withDefaultProject } from "../site/default-project";
import { loadModel, type ModelFlags } from "../site/open-site";
import { registrySource } from "../typegen/registry-source";
import { declarationFile, writeTypes } from "../typegen/write-types";
import { withModelFlags, type Cli } from "./command";
import { enterSite } from "./enter-site";

export function addTypesCommand(cli: Cli): void {
  withModelFlags(cli, cli.program.command("types"))
    .description("write TypeScript types for the model; needs no database")
    .option(
      "--out <path>",
      "a .d.ts file or a folder (default: types/generated in the project)",
      cli.resolvePath,
    )
    .action(async ({ out, ...flags }: ModelFlags & { out?: string }) => {
      const file = declarationFile(out ?? join(flags.project ?? cli.resolvePath("."), "types", "generated"));
      const model = await loadModel(withDefaultProject(await enterSite(flags), flags));
      await writeTypes(file, registrySource(model, { asStrapi: flags.project !== undefined }));
      console.log(
        `Wrote ${file} (content types: ${model.types.size}, components: ${model.components.size}).`,
      );
    });
}
