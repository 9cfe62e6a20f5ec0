import { expect, test } from "vitest";
import { sql } from "@/lib/cms/database/sql";
import { collection, createTestSite, writeProject } from "@/lib/testing";

const rest = { options: { draftAndPublish: true }, pluginOptions: { i18n: { localized: true } } };

async function open(collectionName: string, dataDir?: string) {
  const project = await writeProject(
    collection("note", { name: { type: "string" } }, { ...rest, collectionName }),
  );
  const site = await createTestSite({ project, headless: true, dataDir, settings: { LOCALES: "en,fr" } });
  return { ...site, notes: site.ctx.documents("api::note.note") };
}

async function expectTrueCounts({ notes }: Awaited<ReturnType<typeof open>>): Promise<void> {
  for (const status of ["draft", "published"]) {
    for (const locale of ["en", "fr", "*"])
      expect(await notes.count({ status, locale })).toBe((await notes.findMany({ status, locale })).length);
  }
}

test("a total follows every kind of write, a rollback, a project's own SQL and a renamed table", async () => {
  const site = await open("notes");
  const { notes, ctx } = site;
  await expectTrueCounts(site);
  const { documentId } = await notes.create({ data: { name: "One" } });
  const steps = [
    () => notes.create({ data: { name: "Two" }, status: "draft" }),
    () => notes.update(documentId, { data: { name: "Un" }, locale: "fr" }),
    () => notes.unpublish(documentId),
    () => notes.moveToBin(documentId, { locale: "*" }),
    () => notes.restore(documentId, { locale: "fr" }),
    () => notes.purge(documentId),
    () => ctx.db.run(sql`update notes set locale = 'fr' where name = 'Two'`),
    () =>
      ctx
        .transaction((tx) =>
          tx
            .documents(notes.type.uid)
            .create({})
            .then(() => Promise.reject(new Error())),
        )
        .catch(() => undefined),
  ];
  for (const step of steps) await step().then(() => expectTrueCounts(site));

  const renamed = await open("jottings", site.dataDir);
  await renamed.notes.create({ data: { name: "Three" } });
  await expectTrueCounts(renamed);
  expect(await renamed.notes.count({ status: "draft", locale: "*" })).toBe(3);
});
