import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { grantToRole } from "@/lib/members";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { ask } from "@/lib/testing/graphql";
import { addMember } from "@/lib/testing/members";

const model = {
  ...collection("note", {
    text: { type: "string" },
    margin: { type: "string" },
    folder: { type: "relation", relation: "manyToOne", target: "api::folder.folder", inversedBy: "notes" },
  }),
  ...collection("folder", {
    name: { type: "string" },
    notes: { type: "relation", relation: "oneToMany", target: "api::note.note", mappedBy: "folder" },
  }),
};

test("the library's files add a query, guard a field and keep each member to their own loans", async () => {
  const site = await createTestSite({ project: join(import.meta.dirname, "../../../docs/examples/library") });
  const { http, anonymous } = site;
  await http.create("/api/books", { title: "Villette", copies: 0 });
  const [one, other] = [await addMember(site, "one"), await addMember(site, "other")];

  const shelf = "{ booksOnShelf { nodes { documentId label available copies } pageInfo { total } } }";
  const { data, codes } = await ask(anonymous, shelf);
  const [{ documentId }] = data.booksOnShelf.nodes;
  expect([data.booksOnShelf, codes]).toEqual([
    {
      nodes: [{ documentId, label: "Middlemarch, by George Eliot", available: true, copies: null }],
      pageInfo: { total: 1 },
    },
    ["FORBIDDEN"],
  ]);
  expect((await ask(one.http, shelf)).data.booksOnShelf.nodes[0].copies).toBe(1);
  expect((await ask(http, "{ books { shelfNote } }")).status).toBe(400);

  expect((await one.http.send("POST", `/api/books/${documentId}/borrow`)).status).toBe(201);
  const loans = "{ myLoans { book { title } } }";
  expect((await ask(one.http, loans)).body).toEqual({
    data: { myLoans: [{ book: { title: "Middlemarch" } }] },
  });
  expect((await ask(other.http, loans)).data).toEqual({ myLoans: [] });
  expect((await ask(http, loans)).codes).toEqual(["FORBIDDEN"]);
  expect((await ask(http, 'mutation { deleteLoan(documentId: "x") { documentId } }')).status).toBe(400);
});

test("Strapi's extension service adds, replaces, opens and removes", async () => {
  const project = await writeProject(model, {
    "config/plugins.js": "module.exports = { graphql: { config: { defaultLimit: 2, depthLimit: 3 } } };",
    "src/middlewares/suffix.js":
      "module.exports = ({ text }) => async (next, ...all) => (await next(...all)) + text;",
    "src/index.js": `
      const { errors } = require("@strapi/utils");
      const { GraphQLError } = require("graphql");
      module.exports = { register({ strapi }) {
        const extension = strapi.plugin("graphql").service("extension");
        extension.shadowCRUD("api::note.note").disableAction("delete").field("margin").disableOutput();
        extension.use(({ nexus }) => ({
          typeDefs: \`
            type Tally { notes: Int }
            type Query { whoAmI: String, latest: [Note], fail(how: String): Int, folders(named: String): [Folder] }
            extend type Mutation { publishAll: Boolean }\`,
          types: [nexus.queryField("tally", {
            type: "Tally",
            resolve: async () => ({ notes: await strapi.documents("api::note.note").count() }),
          })],
          resolvers: {
            Query: {
              whoAmI: { resolve: (parent, args, { state, koaContext }) => state.user.username + koaContext.path },
              latest: () => strapi.documents("api::note.note").findMany({ populate: "folder" }),
              fail(parent, { how }) {
                if (how === "refuse") throw new errors.ApplicationError("No.");
                throw how === "own" ? new GraphQLError("Mine.", { extensions: { code: "MINE" } }) : new Error("A secret.");
              },
            },
            Mutation: {
              publishAll: () => true,
              createFolder: (parent, { data }) => strapi.documents("api::folder.folder").create({ data: { name: data.name + "!" } }),
            },
          },
          resolversConfig: {
            "Query.notes": { auth: false },
            "Query.notes_connection": { auth: false },
            "Query.latest": { auth: false },
            "Query.whoAmI": { middlewares: [{ name: "global::suffix", options: { text: "?" } }] },
            "Mutation.publishAll": { auth: { scope: ["api::note.note.publishAll"] } },
            "Mutation.createNote": { policies: [({ args }) => args.data.text !== "spam"] },
          },
        }));
      } };`,
  });
  const site = await createTestSite({ project, headless: true });
  const { http, anonymous, ctx, events } = site;
  const member = (await addMember(site, "reader")).http;

  const createFolder = 'mutation { createFolder(data: { name: "In" }) { documentId name } }';
  expect((await ask(member, createFolder)).codes).toEqual(["FORBIDDEN"]);
  const { documentId: folder, name } = (await ask(http, createFolder)).data.createFolder;
  expect([name, events.at(-1)?.actor]).toMatchObject(["In!", { kind: "token", via: "graphql" }]);
  const write = (text) =>
    ask(
      http,
      `mutation { createNote(data: { text: "${text}", margin: "x", folder: "${folder}" }) { text } }`,
    );
  for (const text of ["a", "b", "c"]) expect((await write(text)).codes).toEqual([]);
  expect((await write("spam")).codes).toEqual(["FORBIDDEN"]);

  expect((await ask(anonymous, "{ notes { text } }")).data.notes).toEqual([{ text: "a" }, { text: "b" }]);
  expect((await ask(anonymous, "{ notes_connection { pageInfo { total } } }")).codes).toEqual([]);
  expect((await ask(anonymous, 'mutation { forgotPassword(email: "a@example.com") { ok } }')).codes).toEqual(
    [],
  );
  expect((await anonymous.get("/api/notes")).status).toBe(403);
  expect((await ask(anonymous, "{ latest { folder { name } } }")).data.latest).toEqual(
    Array(3).fill({ folder: null }),
  );
  expect((await ask(http, "{ latest { folder { name } } }")).data.latest).toEqual(
    Array(3).fill({ folder: { name } }),
  );
  expect((await ask(http, '{ folders(named: "x", sort: "name") { name } }')).data.folders).toEqual([
    { name },
  ]);
  expect((await ask(anonymous, "{ tally { notes } }")).codes).toEqual(["FORBIDDEN"]);
  expect((await ask(member, "{ tally { notes } whoAmI }")).data).toEqual({
    tally: { notes: 3 },
    whoAmI: "reader/graphql?",
  });

  expect((await ask(member, "mutation { publishAll }")).codes).toEqual(["FORBIDDEN"]);
  await grantToRole(ctx, "authenticated", ["api::note.note.publishAll"]);
  expect((await ask(member, "mutation { publishAll }")).data).toEqual({ publishAll: true });

  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const failed = await ask(http, '{ a: fail(how: "refuse") b: fail(how: "own") c: fail }');
  expect(failed.codes).toEqual(["STRAPI_APPLICATION_ERROR", "MINE", "INTERNAL_SERVER_ERROR"]);
  expect(JSON.stringify(failed.body)).not.toContain("secret");
  expect(logged).toHaveBeenCalledOnce();
  for (const gone of [
    "{ notes { margin } }",
    'mutation { purgeNote(documentId: "x") { documentId } }',
    "{ notes { folder { notes { folder { notes { text } } } } } }",
  ])
    expect((await ask(http, gone)).codes, gone).toEqual(["GRAPHQL_VALIDATION_FAILED"]);
});

test("a file beside a type wraps one field and resolves with the caller's rights, behind a project's middleware", async () => {
  const project = await writeProject(model, {
    "config/middlewares.js": 'module.exports = ["global::stamp"];',
    "src/middlewares/stamp.js":
      "module.exports = () => (ctx, next) => { ctx.state.stamp = ctx.request.body.query.length; return next(); };",
    "src/api/note/content-types/note/graphql/fields.ts": `
      import { createGraphQLExtension, overrideField, resolveEntity, resolveEntityRelationCollection } from "buro26-strapi-graphql";
      import { extendType, idArg } from "nexus";
      const shout = (next) => async (...all) => (await next(...all)).toUpperCase();
      export default createGraphQLExtension(() => ({
        types: () => [
          extendType({ type: "Note", definition(t) {
            overrideField(t, { contentTypeName: "api::note.note", fieldName: "text", extensions: { middlewares: [shout] } });
            overrideField(t, { fieldName: "margin", resolve: (note, args, { state }) => state.stamp > 0 && "stamped" });
            t.string("twice", { resolve: ({ text }) => text + text, extensions: { middlewares: [shout] } });
            t.string("hidden", { resolve: () => "x", authorize: () => false });
          } }),
          extendType({ type: "Folder", definition(t) {
            t.field("last", { type: "NoteRelationResponseCollection", resolve: (parent, args, context, info) =>
              resolveEntityRelationCollection("api::folder.folder", "notes", { parent, context, info, args: { sort: "text:desc", pagination: { limit: 1 } } }) });
          } }),
          extendType({ type: "Query", definition(t) {
            t.field("byId", { type: "FolderEntityResponse", args: { id: idArg() }, resolve: (parent, args, context, info) =>
              resolveEntity("api::folder.folder", { parent, args, context, info }) });
          } }),
        ],
        resolversConfig: () => ({ "Query.byId": { auth: false } }),
      }));`,
  });
  const { http, anonymous } = await createTestSite({ project, headless: true });
  const add = async (what, data) =>
    (await ask(http, `mutation { it: create${what}(data: ${data}) { documentId } }`)).data.it.documentId;
  const folder = await add("Folder", "{}");
  for (const text of ["a", "b"]) await add("Note", `{ text: "${text}", folder: "${folder}" }`);

  const query = `{ byId(id: "${folder}") { data { last { nodes { text twice margin hidden } } } } }`;
  const { data, codes } = await ask(http, query);
  expect(data.byId.data.last.nodes).toEqual([{ text: "B", twice: "BB", margin: "stamped", hidden: null }]);
  expect(codes).toEqual(["FORBIDDEN"]);
  expect((await ask(anonymous, query)).data).toEqual({ byId: null });
});

test("a fault in an extension stops the start, and says where", async () => {
  const project = await writeProject(model, {
    "src/api/note/graphql/broken.js": 'module.exports = { typeDefs: "extend type Note { size: Sise }" };',
  });
  await expect(createTestSite({ project, headless: true })).rejects.toThrow(/GraphQL.*Sise/s);
});
