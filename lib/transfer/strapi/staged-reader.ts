import type { Reader } from "../reader";
import { localesOf, type StageExport } from "./exported";
import { loadExport } from "./load/load-export";
import { withStage } from "./stage/stage";
import { writeProject } from "./write-project";

/** What the readers of all Strapi versions do alike, once the export is on the stage. */
export function stagedReading(stageExport: StageExport): Pick<Reader, "read" | "writeSchemas"> {
  return {
    read: (path, run) =>
      withStage(run.scratch, async (stage) => {
        const { scratch, options, surveyed } = run;
        const exported = await stageExport(path, { stage, scratch, options, surveyed });
        await loadExport({ run, stage, exported });
      }),

    writeSchemas: (path, folder, { scratch, options }) =>
      withStage(scratch, async (stage) => {
        const exported = await stageExport(path, { stage, scratch, options });
        const { files, notes } = await writeProject(exported.schemas, folder, options.dryRun === true);
        const ofFields = exported.remarks.filter(({ topic }) => topic === "field");
        notes.push(...ofFields.map(({ origin, message }) => `${origin}: ${message}`));
        return { files, notes, locales: await localesOf(exported, stage) };
      }),
  };
}
