import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { collection, createTestSite, writeProject } from "@/lib/testing";

const FILE = join("note", "schema.json");
const open = async (...files) => createTestSite({ project: await writeProject(...files), headless: true });
const relation = (rest) => ({ type: "relation", relation: "manyToOne", target: "api::note.note", ...rest });

test.each([
  [{ size: { type: "huge" } }, "attributes.size.type"],
  [{ size: { type: "enumeration" } }, "attributes.size: an enumeration needs a list"],
  [{ size: { type: "integer", default: "big" } }, "attributes.size: its default is not a valid integer"],
  [{ code: { type: "string", regex: "(" } }, "attributes.code: its regex"],
  [{ createdAt: { type: "date" } }, "attributes.createdAt: this name is reserved"],
  [
    { title: { type: "string" }, Title: { type: "text" } },
    "attributes.title: it differs from Title only in case",
  ],
  [
    { parent: relation({ target: "api::gone.gone" }) },
    "attributes.parent: its target api::gone.gone does not exist",
  ],
  [
    { parent: relation({ inversedBy: "children" }) },
    "attributes.parent: api::note.note must have children, a oneToMany",
  ],
  [
    { seo: { type: "component", component: "shared.seo" } },
    "attributes.seo: the component shared.seo does not exist",
  ],
  [
    {
      paid: { type: "boolean" },
      answer: { type: "string", gatedBy: "paid" },
      slug: { type: "uid", targetField: "answer" },
    },
    "attributes.slug: it would give away its targetField answer",
  ],
  [{ total: { type: "virtual" } }, "attributes.total: no function"],
])("a bad schema stops the start with its file, field and reason: %j", async (attributes, reason) => {
  await expect(open(collection("note", attributes))).rejects.toThrow(`${FILE}: ${reason}`);
});

test("so does a unique key over what one row cannot hold", async () => {
  const schema = collection(
    "note",
    { links: relation({ relation: "manyToMany" }) },
    { options: { uniqueKeys: [["links"]] } },
  );
  await expect(open(schema)).rejects.toThrow(`${FILE}: options.uniqueKeys: links is neither`);
});

test("a clash with a built-in type suggests --headless", async () => {
  await expect(createTestSite({ project: await writeProject(collection("article", {})) })).rejects.toThrow(
    "--headless",
  );
});

test("what only Strapi's admin and plugins read is accepted", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  const { http, anonymous } = await open(
    collection("note", {
      title: {
        type: "string",
        configurable: false,
        visible: true,
        pluginOptions: { translate: { translate: "copy" } },
      },
      due: { type: "date", default: "" },
      colour: { type: "customField", customField: "plugin::color-picker.color", regex: "^#" },
      place: { type: "customField", customField: "plugin::maps.point", options: { zoom: 3 } },
      photo: { type: "media", allowedTypes: null },
      reviewer: relation({ target: "admin::user" }),
    }),
  );
  const data = { title: "Note", due: null, colour: "#fff", place: { lat: 1 } };

  expect((await http.post("/api/notes", data)).data).toMatchObject(data);
  expect((await http.post("/api/notes", { colour: "white" })).status).toBe(400);
  expect((await anonymous.get("/api/notes")).status).toBe(403);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("attributes.reviewer is left out"));
});

test("long names that start alike stay apart", async () => {
  const [first, second] = ["First", "Second"].map((end) => `${"aVeryLongName".repeat(6)}${end}`);
  const unique = { type: "string", unique: true };
  const { http } = await open(
    collection("note", {
      [first]: unique,
      [second]: unique,
      [`${first}Link`]: relation({}),
      [`${second}Link`]: relation({}),
    }),
  );
  const target = await http.create("/api/notes", {});

  const { data } = await http.post(
    "/api/notes",
    { [first]: "1", [second]: "2", [`${second}Link`]: target },
    { populate: "*" },
  );

  expect(data).toMatchObject({
    [first]: "1",
    [second]: "2",
    [`${first}Link`]: null,
    [`${second}Link`]: { documentId: target },
  });
});
