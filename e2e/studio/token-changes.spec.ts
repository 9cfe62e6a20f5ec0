import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect, expectAccessible, test } from "../support/fixtures";

const LAUNCHER = join(import.meta.dirname, "../../scripts/masthead.mjs");

test("an assistant works over stdio beside the server, and an admin reverts what it did", async ({
  page,
  server,
  api,
  signInAs,
}) => {
  const articles = api.collection("articles");
  const kept = await articles.create({ name: "Tide tables", content: "Ours." });
  const shared = await articles.create({ name: "Star charts", content: "Ours." });

  const assistant = new Client({ name: "tests", version: "1" });
  await assistant.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [LAUNCHER, "mcp"],
      env: { DATA_DIR: server.dataDir },
    }),
  );
  const call = async (name: string, args: object) =>
    expect((await assistant.callTool({ name, arguments: { uid: "articles", ...args } })).isError).toBeFalsy();
  await call("create_entry", { data: { name: "Made up" }, status: "published" });
  await call("delete_entry", { documentId: kept.documentId });
  await call("update_entry", {
    documentId: shared.documentId,
    data: { content: "Theirs." },
    status: "published",
  });
  await assistant.close();
  await articles.update(shared.documentId, { excerpt: "Added later." });

  await signInAs("admin");
  await page.goto("/admin/settings/tokens");
  await page.getByRole("link", { name: "Changes by masthead mcp" }).click();
  const row = (name: string) => page.getByRole("row", { name });
  await expect(row("Tide tables")).toContainText("Moved to the bin");
  await expect(row("Star charts")).toContainText("Edited since by Tests");
  await expectAccessible(page);

  const confirm = () => page.getByRole("dialog").getByRole("button", { name: "Revert" }).click();
  const live = async () =>
    (await articles.find({ sort: ["name"] })).data.map(({ name, content }) => `${name}: ${content}`);
  await page.getByRole("button", { name: "Revert all" }).click();
  await confirm();
  await expect(page.getByText("2 changes were reverted.")).toBeVisible();
  expect(await live()).toEqual(["Star charts: Theirs.", "Tide tables: Ours."]);

  await page.getByRole("button", { name: "Revert Star charts" }).click();
  await expect(page.getByRole("dialog")).toContainText("later edits of Tests");
  await confirm();
  await expect(page.getByText("1 change was reverted.")).toBeVisible();
  expect(await live()).toEqual(["Star charts: Ours.", "Tide tables: Ours."]);

  await page.getByLabel("Since").fill("2999-01-01T00:00");
  await expect(page.getByText("No changes since then")).toBeVisible();
});
