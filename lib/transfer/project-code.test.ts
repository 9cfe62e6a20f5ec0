import { expect, onTestFinished, test, vi } from "vitest";
import { sql } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";
import { collection, writeProject } from "@/lib/testing/project";
import { importActor } from "./runs/actor";
import { importFile } from "./tables/table-fixtures";

const GUEST = "api::guest.guest";
const KEPT = "kept00000000000000000000";
const GUESTS = { "guests.csv": `documentId,name\n${KEPT},Harbour Office\n` };
const LIFECYCLES = `module.exports = {
  beforeCreate({ params }) {
    console.info("A hook ran.");
    params.data.greeting = "Hello";
  },
  afterCreate: () => strapi.plugin("email").service("email").send({ to: "guest@example.test", subject: "Welcome" }),
};`;

async function hookedSite() {
  const project = await writeProject(
    collection("guest", { name: { type: "string" }, greeting: { type: "string" } }),
    {
      "src/api/guest/content-types/guest/lifecycles.js": LIFECYCLES,
    },
  );
  const { ctx } = await createTestSite({ project, headless: true });
  const heard = vi.spyOn(console, "info").mockReturnValue();
  onTestFinished(() => heard.mockRestore());
  return { ctx, heard, guests: ctx.documents(GUEST) };
}

test("an import runs a project's lifecycles, keeps document ids, and sends none of their mail", async () => {
  const { ctx, guests } = await hookedSite();
  expect(await importFile(ctx, GUESTS, { type: "guests" })).toMatchObject({
    refused: [],
    counts: { created: 1 },
  });
  expect(await guests.findMany()).toMatchObject([{ documentId: KEPT, greeting: "Hello" }]);

  // Inside a transaction, nothing takes a mail from the outbox before it is counted.
  await ctx.transaction(async (tx) => {
    const queued = () => tx.db.all(sql`select id from masthead_outbox`);
    const data = { name: "Lighthouse" };
    await tx.as(importActor(1)).documents(GUEST).create({ data });
    expect(await queued()).toHaveLength(0);
    await tx.documents(GUEST).create({ data });
    expect(await queued()).toHaveLength(1);
  });
});

test("a dry run runs none of them, and says so", async () => {
  const { ctx, heard, guests } = await hookedSite();
  const report = await importFile(ctx, GUESTS, { type: "guests", dryRun: true });
  expect(report).toMatchObject({ counts: { created: 1 }, notes: [{ origin: "the project" }] });
  expect(heard).not.toHaveBeenCalled();
  expect(await guests.count()).toBe(0);
});
