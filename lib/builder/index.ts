import { hash } from "node:crypto";
import {
  authorizeAdmin,
  CmsError,
  invalid,
  recordAudit,
  type Actor,
  type Cms,
  type Outcome,
  type Plugin,
} from "@/lib/cms";
import { describeShapes, noticesFor, type ShapeDescription } from "./describe";
import { fileChanges, writeFiles, type FileChange } from "./file-changes";
import { asRefusal, propose } from "./proposal";
import type { LoadedSite } from "./read-draft";

/** What the builder needs of the server that it runs in. */
export interface BuilderHost {
  /** The project's folder. It need not exist yet. */
  folder: string;
  /** True if no project was named, so that `folder` lies among the site's data. */
  isDefaultFolder: boolean;
  /** The site that is being served now. */
  site(): Cms & LoadedSite & { rehearse(plugins: readonly Plugin[]): Promise<Outcome> };
  /** Runs `work` while nothing else loads the project. If `reload` fails, the earlier site keeps serving. */
  exclusively<Result>(work: (reload: () => Promise<void>) => Promise<Result>): Promise<Result>;
}

interface SchemaPlan extends Pick<Outcome, "changes" | "notices"> {
  /** Stands for exactly these changes to the files. */
  id: string;
  files: { path: string; before: string | null; after: string | null }[];
}

/** Edits a project's schemas. It keeps no state: each call takes all the edits that have not been applied. */
export class TypeBuilder {
  constructor(private readonly host: BuilderHost) {}

  /** The types and components as they would be after `edits`. */
  describe(
    actor: Actor,
    edits?: unknown,
  ): Pick<BuilderHost, "folder" | "isDefaultFolder"> & { shapes: ShapeDescription[] } {
    const { folder, isDefaultFolder } = this.host;
    return {
      folder,
      isDefaultFolder,
      shapes: describeShapes(propose(folder, this.siteFor(actor), edits).draft),
    };
  }

  /** What `edits` would do to the files and to the database. It is rehearsed, so data that is in the way refuses it. */
  plan(actor: Actor, edits: unknown): Promise<SchemaPlan> {
    return this.host.exclusively(async () => (await this.rehearse(actor, edits)).plan);
  }

  /** Writes the files, migrates and serves the new model, or else changes nothing. `planId` is from `plan`. */
  apply(actor: Actor, edits: unknown, planId: unknown): Promise<SchemaPlan> {
    return this.host.exclusively(async (reload) => {
      const { plan, files } = await this.rehearse(actor, edits);
      if (typeof planId !== "string") throw invalid("Ask for the plan first, and give its id as planId.");
      if (planId !== plan.id)
        throw new CmsError(
          "ConflictError",
          "The schemas have changed since this plan was made. Review it again.",
        );
      await this.write(files, reload);
      const details = {
        files: files.map(({ path }) => path),
        changes: plan.changes.map(({ summary }) => summary),
      };
      await recordAudit(this.host.site().as(actor), { action: "schema.update", details });
      return plan;
    });
  }

  private siteFor(actor: Actor): ReturnType<BuilderHost["site"]> {
    const site = this.host.site();
    if (actor.role !== "full-access") authorizeAdmin(site.as(actor));
    return site;
  }

  private async rehearse(actor: Actor, edits: unknown): Promise<{ plan: SchemaPlan; files: FileChange[] }> {
    const site = this.siteFor(actor);
    const { draft, plugins } = propose(this.host.folder, site, edits);
    const files = fileChanges(this.host.folder, draft);
    const { changes, notices } = await site
      .rehearse(plugins)
      .catch((error: unknown) => Promise.reject(asRefusal(error)));
    const texts = files.map(({ path, before, after }) => ({
      path,
      before: before?.toString() ?? null,
      after: after?.toString() ?? null,
    }));
    const id = hash("sha256", JSON.stringify(texts));
    return { files, plan: { id, files: texts, changes, notices: [...notices, ...noticesFor(draft, files)] } };
  }

  private async write(files: readonly FileChange[], reload: () => Promise<void>): Promise<void> {
    try {
      writeFiles(this.host.folder, files, "after");
      await reload();
    } catch (error) {
      writeFiles(this.host.folder, files, "before");
      // The project's `bootstrap` runs after the migration, which must then be taken back too.
      await reload().catch(console.error);
      throw invalid(
        `The project would not load with these changes, so they were taken back. ${(error as Error).message}`,
      );
    }
  }
}
