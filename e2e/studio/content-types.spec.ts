import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { createClient } from "../../lib/client/client";
import { expect, expectAccessible, test } from "../support/fixtures";
import { button, choose, DRAFT, expectSaved, expectToast, field, navLink, picker, saveState } from "./studio";

const project = join(import.meta.dirname, "../conformance/project");
test.use({ flags: ["--headless", "--project", project], settings: { LOCALES: "en,fr" } });

function group(within: Page | Locator, name: string): Locator {
  return within.getByRole("group", { name, exact: true });
}

async function drag(page: Page, handle: Locator, onto: Locator) {
  await handle.hover();
  await page.mouse.down();
  const box = await onto.boundingBox();
  await page.mouse.move((box?.x ?? 0) + 20, (box?.y ?? 0) + 10, { steps: 6 });
  await page.mouse.up();
}

test("a project's types are listed and edited from their schemas", async ({ page, server, signInAs }) => {
  const token = await server.arrange(["token", "create", "--name", "Tests", "--type", "full-access"]);
  const api = createClient({ baseUrl: server.url, token });
  const of = (route: string) => api.collection(route);
  await of("chefs").create({ name: "Head chef" });
  for (const name of ["Basque", "Breton"]) await of("cuisines").create({ name });
  const lyon = await of("cities").create({ name: "Lyon" });
  const soup = await of("dishes").create({ name: "Onion soup", note: "With cheese", price: 9 });
  const { documentId } = await of("restaurants").create({
    name: "Harbour",
    internalNote: "Owes us",
    address: { street: "Quay 1" },
    sections: [{ __component: "section.text", heading: "Welcome" }],
  });
  await signInAs("editor");

  await test.step("a restaurant, with its components, zone and relations", async () => {
    await page.goto("/admin/articles");
    await expect(page.getByRole("heading", { name: "This site is headless" })).toBeVisible();
    await navLink(page, "Restaurants").click();
    await page.getByRole("link", { name: "Harbour" }).click();
    await expect(field(page, "Internal note")).toHaveValue("Owes us");
    await field(page, "Seats").fill("40");
    await field(page, "Extras").fill('{"terrace": true}');
    await choose(page, "City", "ly", "Lyon");
    for (const name of ["Basque", "Breton"]) await choose(page, "Cuisines", name);
    await drag(page, button(page, "Reorder Breton"), button(page, "Reorder Basque"));

    await field(page, "Key safe").fill("1234");
    await button(group(page, "Menu"), "Add course").click();
    await field(group(page, "Menu"), "Title").fill("Starters");
    await button(page, "Add item").click();
    await expect(field(page, "Label")).toBeFocused();
    await field(page, "Label").fill("Oysters");
    await field(page, "Price").fill("a dozen");
    await button(page, "Add quote").click();
    await field(page, "Words").fill("Salt first");
    await choose(page, "Chef", "head", "Head chef");
    await button(page, "Reorder Salt first").press("ArrowUp");
    await expect(button(page, "Reorder Salt first")).toBeFocused();
    await expect(field(page, "Price")).toHaveAccessibleDescription("Price must be a number.");
    await expect(saveState(page)).toHaveText("1 field not saved");
    await expectAccessible(page);
    await field(page, "Price").fill("12.50");
    await button(page, "Publish").click();
    await expectToast(page, "Published.");

    const populate = {
      city: true,
      cuisines: true,
      address: true,
      menu: { populate: "*" },
      sections: { populate: "*" },
    };
    const live = await of("restaurants").findOne(documentId, { populate });
    expect(live).toMatchObject({
      seats: 40,
      extras: { terrace: true },
      city: { name: "Lyon" },
      cuisines: [{ name: "Breton" }, { name: "Basque" }],
      menu: [{ title: "Starters", items: [{ label: "Oysters", price: 12.5 }] }],
      sections: [{ words: "Salt first", chef: { name: "Head chef" } }, { heading: "Welcome" }],
    });
    expect(JSON.stringify(live)).not.toMatch(/Owes us|keySafe/);
  });

  await test.step("a duplicate, which leaves the original its unique values", async () => {
    await page.getByRole("link", { name: "Duplicate" }).click();
    await expect(field(page, "Name")).toHaveValue("Harbour (copy)");
    await expect(field(page, "Key safe")).toHaveValue("1234");
    await button(page, "Create draft").click();
    await expect(page).toHaveURL(/restaurants\/\w{20,}$/);
    const { data } = await of("restaurants").find({ ...DRAFT, populate: "sections" });
    expect(data).toMatchObject([{ sections: [{}, {}] }, { name: "Harbour (copy)", sections: [{}, {}] }]);
  });

  await test.step("the list's columns and a label", async () => {
    await page.getByRole("link", { name: "Back to restaurants" }).click();
    await expect(page.getByRole("table")).toBeVisible();
    await button(page, "Configure the view").click();
    await picker(page, "Add a column").selectOption("City");
    await field(page, "Label of city").fill("Town");
    await expectAccessible(page);
    await button(page, "Save layout").click();
    await expect(page.getByRole("columnheader", { name: "Town" })).toBeVisible();
    await expect(page.getByRole("cell", { name: "Lyon" })).toHaveCount(2);
    await expectAccessible(page);
  });

  // Of this project's types, only dishes have translations.
  await test.step("a dish in French", async () => {
    await page.goto(`/admin/content/dishes/${soup.documentId}`);
    await page.getByRole("link", { name: "French Not written yet" }).click();
    await button(page, "Fill in from English").click();
    await expect(field(page, "Price")).toHaveValue("9");
    await field(page, "Name").fill("Soupe à l’oignon");
    await expectSaved(page);
    const french = await of("dishes").findOne(soup.documentId, { ...DRAFT, locale: "fr" });
    expect(french).toMatchObject({ name: "Soupe à l’oignon", note: "With cheese", price: 9 });
    await page.getByRole("link", { name: "English" }).click();
    await expect(field(page, "Name")).toHaveValue("Onion soup");
  });

  await test.step("a single type", async () => {
    await navLink(page, "Homepage").click();
    await field(page, "Tagline").fill("Eat well");
    await button(page, "Publish").click();
    await expect(field(page, "Headline")).toHaveAccessibleDescription("Headline is required.");
    await expect(field(page, "Headline")).toBeFocused();
    await expectToast(page, "could not be published");
    expect(await api.request("GET", "/homepage", { query: DRAFT })).toMatchObject({
      data: { tagline: "Eat well" },
    });
  });

  await test.step("a type without drafts, which is saved only when asked", async () => {
    await page.goto(`/admin/content/cities/${lyon.documentId}`);
    await field(page, "Country").fill("France");
    await navLink(page, "Cities").click();
    await expect(page.getByRole("dialog")).toContainText("Saving puts them live.");
    expect(await of("cities").findOne(lyon.documentId)).toMatchObject({ country: null });
    await button(page, "Save and leave").click();
    await expect(page.getByRole("cell", { name: "France" })).toBeVisible();
    await page.getByRole("checkbox", { name: "Select Lyon" }).check();
    await button(page, "Move to bin").click();
    await expect(page.getByRole("dialog").getByRole("list", { name: "Linked from" })).toContainText(
      "Harbour",
    );
  });
});
