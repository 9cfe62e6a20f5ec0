import { join } from "node:path";
import sharp from "sharp";
import { startJobs } from "@/lib/cms";
import { importPath, type ImportOptions } from "@/lib/transfer";
import { writeBlog, type Files } from "@/lib/transfer/blog-fixtures";
import type { Report } from "@/lib/transfer/report";
import { createTestSite, type TestSite } from ".";
import type { Answer } from "./caller";

interface MovingSite extends TestSite {
  /** Imports a file with this content. `uploads` are the files of the folder that `--uploads` names. */
  bring(
    content: string | Buffer,
    options?: Omit<ImportOptions, "uploads"> & { uploads?: Files },
  ): Promise<Report>;
  /** Lets days pass, and does what fell due. */
  wait(days: number): Promise<void>;
  /** Articles, by name. */
  published(): Promise<Answer["data"]>;
  drafts(): Promise<Answer["data"]>;
  names(plural: string): Promise<string[]>;
}

export function picture(background: string): Promise<Buffer> {
  return sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();
}

/** A new site, with ways to import a blog's export and to see what came of it. */
export async function createMovingSite(setup?: Parameters<typeof createTestSite>[0]): Promise<MovingSite> {
  const site = await createTestSite(setup);
  const query = { populate: "*", sort: "name" };
  return {
    ...site,
    async bring(content, { uploads, ...options } = {}) {
      const path = join(await writeBlog({ export: content }), "export");
      return importPath(site.ctx, path, {
        ...options,
        ...(uploads && { uploads: await writeBlog(uploads) }),
      });
    },
    async wait(days) {
      site.passDays(days);
      const jobs = startJobs(site.ctx);
      await jobs.caughtUp;
      await jobs.stop();
    },
    published: async () => (await site.anonymous.get("/api/articles", query)).data,
    drafts: async () => (await site.http.get("/api/articles", { ...query, status: "draft" })).data,
    async names(plural) {
      const { data } = await site.anonymous.get(`/api/${plural}`, { sort: "name" });
      return data.map(({ name }: { name: string }) => name);
    },
  };
}
