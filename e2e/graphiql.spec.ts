import { expect, test } from "./support/fixtures";

test("GraphiQL opens after signing in, and answers with nothing from another host", async ({
  page,
  server,
  api,
  signInAs,
}) => {
  await api.collection("articles").create({ name: "Tide tables" });
  const hosts = new Set<string>();
  page.on("request", (request) => /^http/.test(request.url()) && hosts.add(new URL(request.url()).origin));
  await page.goto("/graphql");
  await expect(page).toHaveURL(/\/admin\/sign-in/);
  await signInAs("editor");
  await page.reload();
  await page.getByRole("button", { name: /Execute query/ }).click();
  await expect(page.getByRole("region", { name: "Result Window" })).toContainText("Tide tables");
  expect([...hosts]).toEqual([server.url]);
});
