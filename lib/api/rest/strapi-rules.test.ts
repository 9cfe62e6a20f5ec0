import { expect, test } from "vitest";
import { grantToRole } from "@/lib/members";
import { collection, createTestSite, writeProject, type TestSite } from "@/lib/testing";
import { component, DRAFT, relation, string, withDrafts } from "@/lib/testing/evolving-site";

// Strapi's rules that no recorded case shows, and that real front ends rely on.

async function pagesSite(): Promise<TestSite> {
  const project = await writeProject(
    component("part.anchor", { name: { ...string, unique: true } }),
    component("part.section", { anchor: { type: "component", component: "part.anchor" } }),
    component("part.elsewhere", { text: string }),
    collection(
      "page",
      {
        path: { type: "uid", regex: "^[a-z/]+$", targetField: null },
        contact: { type: "email", minLength: null },
        rank: { type: "integer" },
        links: relation("oneToMany", "page"),
        anchors: { type: "component", component: "part.anchor", repeatable: true },
        body: { type: "dynamiczone", components: ["part.section"] },
      },
      withDrafts,
    ),
  );
  return createTestSite({ project, headless: true });
}

const pathsOf = ({ error }) => error?.details.errors.map(({ path }) => path.join("."));

test("what Strapi accepts in a schema, a write or a query is accepted", async () => {
  const { http, anonymous, ctx } = await pagesSite();
  const team = await http.create("/api/pages", { path: "about/team", rank: 1 });
  const home = await http.create("/api/pages", { rank: 2, body: [{ __component: "part.section" }] });

  const unfinished = await http.create("/api/pages", { path: "About Us", contact: "ada@" }, DRAFT);
  expect(pathsOf(await http.put(`/api/pages/${unfinished}/publish`))).toEqual(["path", "contact"]);

  const connect = [{ documentId: team, position: { before: unfinished } }];
  const link = (links) => http.put(`/api/pages/${home}`, { links }, { populate: "links" });
  expect((await link({ connect })).status).toBe(400);
  expect((await link({ connect, options: { strict: false } })).data.links).toMatchObject([{ rank: 1 }]);

  const ranks = async (rank) => (await http.get("/api/pages", { filters: { rank } })).data.map((p) => p.rank);
  for (const rank of [{ $gt: 1.5 }, { $gte: 1.5 }, { $between: [1.1, 2.9] }])
    expect(await ranks(rank)).toEqual([2]);
  for (const rank of [{ $lt: 1.5 }, { $lte: 1.5 }]) expect(await ranks(rank)).toEqual([1]);

  const withBody = (on) => http.get(`/api/pages/${home}`, { populate: { body: { on } } });
  expect((await withBody({ "part.section": true, "part.elsewhere": true })).data.body).toHaveLength(1);
  expect((await withBody({ "part.misspelt": true })).error.details.key).toBe("part.misspelt");

  expect((await anonymous.get("/api/i18n/locales")).status).toBe(403);
  await grantToRole(ctx, "public", ["plugin::i18n.locales.listLocales"]);
  expect((await anonymous.get("/api/i18n/locales")).body).toMatchObject([{ code: "en" }]);
});

test("a unique value in a component is so among what is published at the same place", async () => {
  const { http } = await pagesSite();
  const anchors = [{ name: "top" }, { name: "" }, { name: "" }];
  const body = [{ __component: "part.section", anchor: { name: "top" } }];
  const first = await http.create("/api/pages", { anchors, body });
  expect((await http.put(`/api/pages/${first}`, { anchors, body })).status).toBe(200);

  const twice = [{ name: "end" }, { name: "end" }];
  expect(pathsOf(await http.post("/api/pages", { anchors: twice }))).toEqual([
    "anchors.0.name",
    "anchors.1.name",
  ]);
  const second = await http.create("/api/pages", { anchors, body }, DRAFT);
  const publish = () => http.put(`/api/pages/${second}/publish`);
  expect(pathsOf(await publish())).toEqual(["anchors.0.name", "body.0.anchor.name"]);
  await http.delete(`/api/pages/${first}`);
  expect((await publish()).status).toBe(200);
});
