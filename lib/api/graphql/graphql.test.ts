import { buildClientSchema, getIntrospectionQuery, validateSchema } from "graphql";
import { expect, test, vi } from "vitest";
import { grantToRole } from "@/lib/members";
import { collection, createTestSite, restaurantModel, writeProject } from "@/lib/testing";
import { ask } from "@/lib/testing/graphql";
import { addMember, bearer } from "@/lib/testing/members";

test("a nested query costs the same statements however many entries it gives, and pages each list", async () => {
  const { http, ctx } = await createTestSite(restaurantModel);
  const chef = await http.create("/api/chefs", { name: "Amara" });
  for (const name of ["Lyon", "Osaka", "Porto"]) {
    const city = await http.create("/api/cities", { name });
    for (const seats of [1, 2, 3]) {
      await http.create("/api/restaurants", {
        name: `${name} ${seats}`,
        seats,
        city,
        menu: [{ title: "Mains", items: [{ label: "Pie" }, { label: "Tart" }] }],
        sections: [{ __component: "section.quote", words: "Butter first.", chef }],
      });
    }
  }
  const query = `query ($limit: Int) { cities(pagination: { limit: $limit }) {
    large: restaurants(sort: "seats:desc", pagination: { start: 1, limit: 1 }) { name }
    small: restaurants_connection(filters: { seats: { lt: 3 } }) { nodes {
      city { name }
      menu { items(pagination: { page: 2, pageSize: 1 }) { label } }
      sections { ... on ComponentSectionQuote { chef { name } } }
    } }
  } }`;
  const reads = [vi.spyOn(ctx.db, "all"), vi.spyOn(ctx.db, "timed")];
  const statements = (): number => reads.flatMap(({ mock }) => mock.calls).length;
  await ask(http, query, { limit: 1 });
  const ofOne = statements();
  const { data } = await ask(http, query, { limit: 3 });

  expect(ofOne).toBeGreaterThan(5);
  expect(statements() - ofOne).toBe(ofOne);
  expect(data.cities.map(({ large }) => large)).toEqual(
    ["Lyon", "Osaka", "Porto"].map((city) => [{ name: `${city} 2` }]),
  );
  const inPorto = {
    city: { name: "Porto" },
    menu: [{ items: [{ label: "Tart" }] }],
    sections: [{ chef: { name: "Amara" } }],
  };
  expect(data.cities[2].small.nodes).toEqual([inPorto, inPorto]);
});

test("values keep their meaning on the way in and out", async () => {
  const { http } = await createTestSite(restaurantModel);
  const created = await ask(
    http,
    `mutation ($words: String) { createRestaurant(data: {
      name: "Fig", guestsServed: 9007199254740993, opensAt: "09:30:00", doorCode: "4711", extras: { a: [1] }
      hours: [{ day: mon }], sections: [{ __typename: "ComponentSectionQuote", words: $words }]
    }) { documentId guestsServed opensAt extras hours { id day } sections { ... on ComponentSectionQuote { words } } } }`,
    { words: "Salt." },
  );
  expect(created.body.errors).toBeUndefined();
  expect(created.data.createRestaurant).toMatchObject({
    guestsServed: "9007199254740993",
    opensAt: "09:30:00.000",
    extras: { a: [1] },
    sections: [{ words: "Salt." }],
  });
  const { documentId, hours } = created.data.createRestaurant;
  const patched = await ask(
    http,
    `mutation ($documentId: ID!, $id: ID) {
      updateRestaurant(documentId: $documentId, data: { hours: [{ id: $id, lateNight: true }] }) { hours { day lateNight } }
    }`,
    { documentId, id: hours[0].id },
  );
  expect(patched.data.updateRestaurant.hours).toEqual([{ day: "mon", lateNight: true }]);

  const refusals = {
    '{ restaurants(filters: { openedOn: { eq: "soon" } }) { name } }': [400, "GRAPHQL_VALIDATION_FAILED"],
    "{ restaurants { doorCode } }": [400, "GRAPHQL_VALIDATION_FAILED"],
    '{ restaurants(filters: { internalNote: { eq: "x" } }) { name } }': [400, "GRAPHQL_VALIDATION_FAILED"],
    '{ restaurants(sort: "internalNote") { name } }': [200, "BAD_USER_INPUT"],
    '{ restaurant(documentId: "a\\u0000") { name } }': [200, "BAD_USER_INPUT"],
    "query A { cities { name } } query B { cities { name } }": [400, "OPERATION_RESOLUTION_FAILURE"],
    "": [400, "GRAPHQL_PARSE_FAILED"],
  };
  for (const [query, expected] of Object.entries(refusals)) {
    const { status, codes } = await ask(http, query);
    expect([status, ...codes], query).toEqual(expected);
  }
  expect((await http.send("POST", "/graphql", { body: "{" })).status).toBe(400);
  expect((await http.get("/graphql", { query: "{ restaurants { name } }" })).data.restaurants).toEqual([
    { name: "Fig" },
  ]);
  expect((await http.get("/graphql", { query: "mutation { deleteHomepage { documentId } }" })).status).toBe(
    405,
  );
  expect(validateSchema(buildClientSchema((await ask(http, getIntrospectionQuery())).data))).toEqual([]);
});

test("relations follow the status and locale of the entry that they are read from", async () => {
  const { http } = await createTestSite(restaurantModel);
  const city = await http.create("/api/cities", { name: "Lyon" });
  await http.create("/api/restaurants", { name: "Soon", city }, { status: "draft" });
  const wine = await http.create("/api/dishes", { name: "Wine" });
  await http.put(`/api/dishes/${wine}`, { name: "Vin" }, { locale: "fr" });
  const soup = await http.create("/api/dishes", { name: "Soup", pairings: [wine] });
  await http.put(`/api/dishes/${soup}`, { name: "Soupe", pairings: [wine] }, { locale: "fr" });

  const { data } = await ask(
    http,
    `{ live: cities { restaurants { name } } drafts: cities(status: DRAFT) { restaurants { name } }
       dish(documentId: "${soup}") { pairings { name } localizations { pairings { name } } } }`,
  );
  expect(data).toEqual({
    live: [{ restaurants: [] }],
    drafts: [{ restaurants: [{ name: "Soon" }] }],
    dish: { pairings: [{ name: "Wine" }], localizations: [{ pairings: [{ name: "Vin" }] }] },
  });
});

test("a document is binned, restored and purged, and is seen only by those who may", async () => {
  const { http, anonymous, events } = await createTestSite();
  const tag = await http.create("/api/tags", { name: "Maps" });
  const id = await http.create("/api/articles", { name: "Contours", tags: [tag] });
  await http.create("/api/articles", { name: "Unfinished", tags: [tag] }, { status: "draft" });
  const seen = async () => (await ask(anonymous, "{ articles { name } tags { articles { name } } }")).data;
  const one = [{ name: "Contours" }];
  const mutate = (verb, caller = http) =>
    ask(caller, `mutation { ${verb}Article(documentId: "${id}") { documentId } }`);

  expect(await seen()).toEqual({ articles: one, tags: [{ articles: one }] });
  expect((await ask(anonymous, "{ articles(status: DRAFT) { name } }")).codes).toEqual(["FORBIDDEN"]);
  expect((await ask(anonymous, "{ tags(status: DRAFT) { articles { name } } }")).data.tags).toEqual([
    { articles: one },
  ]);
  expect((await ask(anonymous, '{ articles(_q: "conto") { name } }')).data.articles).toEqual(one);
  expect((await mutate("purge")).codes).toEqual(["STRAPI_CONFLICT_ERROR"]);

  await mutate("delete");
  expect(events.at(-1)).toMatchObject({ action: "bin", actor: { via: "graphql" } });
  expect(await seen()).toEqual({ articles: [], tags: [{ articles: [] }] });
  const bin =
    "{ articles_bin { nodes { deleted_by { kind } entry { name tags { name } } } pageInfo { total } } }";
  expect((await ask(http, bin)).data.articles_bin).toEqual({
    nodes: [{ deleted_by: { kind: "token" }, entry: { name: "Contours", tags: [{ name: "Maps" }] } }],
    pageInfo: { total: 1 },
  });
  expect((await ask(anonymous, bin)).codes).toEqual(["FORBIDDEN"]);
  expect((await mutate("restore", anonymous)).codes).toEqual(["FORBIDDEN"]);

  await mutate("restore");
  expect(await seen()).toEqual({ articles: one, tags: [{ articles: one }] });
  await mutate("unpublish");
  expect((await seen()).articles).toEqual([]);
  await mutate("delete");
  expect((await mutate("purge")).codes).toEqual([]);
  expect((await mutate("restore")).codes).toEqual(["STRAPI_NOT_FOUND_ERROR"]);
  await http.delete(`/api/tags/${tag}`);
  expect((await ask(http, "mutation { emptyTagsBin { count } }")).data).toEqual({
    emptyTagsBin: { count: 1 },
  });
});

test("depth and size are limited, through aliases and fragments too", async () => {
  const { http } = await createTestSite();
  const tags = [];
  for (let count = 0; count < 8; count += 1)
    tags.push(await http.create("/api/tags", { name: `Tag ${count}` }));
  for (let count = 0; count < 8; count += 1)
    await http.create("/api/articles", { name: `Article ${count}`, tags });
  const times = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join(" ");
  const nested = (levels, args = "") =>
    `${times(levels, (level) => `${level % 2 ? "articles" : "tags"}${args} {`)} name ${"}".repeat(levels)}`;
  const refusal = async (query, variables?) => {
    const { status, body } = await ask(http, query, variables);
    expect(status).toBe(body.errors ? 400 : 200);
    return body.errors?.[0].message;
  };
  const one = "(pagination: { limit: 1 })";

  expect(await refusal(`{ articles { ${nested(10, one)} } }`)).toBeUndefined();
  expect(await refusal(`{ articles { ${nested(11, one)} } }`)).toContain("10 levels");
  expect(
    await refusal(`{ articles { tags { articles { ...A } } } } fragment A on Article { ${nested(9, one)} }`),
  ).toContain("10 levels");
  expect(
    await refusal(`{ articles(filters: ${"{ not: ".repeat(12_000)}{}${"}".repeat(12_000)}) { name } }`),
  ).toContain("levels");
  // 8 + 64 + 512 + 4,096 + 32,768 entries fit once, but not twice.
  expect(await refusal(`{ a: articles { ${nested(4)} } }`)).toBeUndefined();
  expect(await refusal(`{ ${times(2, (n) => `a${n}: articles { ${nested(4)} }`)} }`)).toContain(
    "50000 entries",
  );
  const repeated = (count) => `articles_connection { ${times(count, (n) => `n${n}: nodes { name }`)} }`;
  // 8 × 8 × 8 entries are read, and given under each alias.
  expect(await refusal(`{ articles { tags { ${repeated(2)} } } }`)).toBeUndefined();
  expect(await refusal(`{ articles { tags { ${repeated(100)} } } }`)).toContain("50000 entries");
  expect(await refusal("{ __schema { types { a: fields { name } } } }")).toContain("takes no alias");
  expect(await refusal('{ a: __type(name: "Tag") { fields { called: name } } }')).toBeUndefined();
  const doubling = times(40, (n) => `fragment F${n} on Tag { ...F${n + 1} ...F${n + 1} }`);
  expect(await refusal(`{ tags { ...F0 } } ${doubling} fragment F40 on Tag { name }`)).toContain(
    "2000 fields",
  );
  const unused = `fragment Unused on Tag { ${times(2001, (n) => `...F${n}`)} }`;
  expect(await refusal(`{ tags { name } } ${unused}`)).toContain("2000 fields");
  expect(await refusal("{ tags { ...A } } fragment A on Tag { ...A }")).toContain("itself");
  expect(await refusal(`{ articles { ${times(11, (n) => `c${n}: content`)} } }`)).toContain("10 aliases");
  const filters = JSON.parse(`${'{"not":'.repeat(200)}{}${"}".repeat(200)}`);
  expect(
    await refusal("query ($filters: TagFiltersInput) { tags(filters: $filters) { name } }", { filters }),
  ).toContain("100 deep");
});

test("a page may be longer than REST's, and a relation is closed until its type is open", async () => {
  const project = await writeProject(
    collection("note", {
      mood: { type: "enumeration", enum: ["très bien", "1st", "true"] },
      box: { type: "relation", relation: "manyToOne", target: "api::crate.crate" },
    }),
    collection("crate", { label: { type: "string" } }),
  );
  const { ctx, http, anonymous } = await createTestSite({ project, headless: true });
  const box = await http.create("/api/crates", { label: "Secret" });
  await ctx.transaction(async (tx) => {
    for (let count = 0; count < 102; count += 1)
      await tx.documents("api::note.note").create({ data: { mood: "très bien", box } });
  });
  await grantToRole(ctx, "public", ["api::note.note.find"]);

  expect((await ask(anonymous, "{ notes(pagination: { limit: 101 }) { mood } }")).data.notes).toHaveLength(
    101,
  );
  const all = await ask(
    anonymous,
    "{ notes_connection(pagination: { limit: -1 }) { nodes { mood } pageInfo { pageSize pageCount } } }",
  );
  expect(all.data.notes_connection.pageInfo).toEqual({ pageSize: 102, pageCount: 1 });
  expect(all.data.notes_connection.nodes[101]).toEqual({ mood: "tres_bien" });
  const closed = await ask(anonymous, "{ notes(pagination: { limit: 1 }) { box { label } } }");
  expect([closed.data, closed.codes]).toEqual([{ notes: [{ box: null }] }, ["FORBIDDEN"]]);
  expect(
    (await ask(anonymous, '{ notes(filters: { box: { label: { eq: "Secret" } } }) { mood } }')).codes,
  ).toEqual(["BAD_USER_INPUT"]);
  expect((await ask(http, "mutation { createNote(data: { mood: _1st }) { mood } }")).data.createNote).toEqual(
    { mood: "_1st" },
  );
});

test("members sign in and are managed as through REST, and GraphiQL is for staff", async () => {
  const site = await createTestSite();
  const { http, anonymous } = site;
  const joined = await ask(
    anonymous,
    'mutation { register(input: { username: "reader", email: "reader@example.com", password: "a long password" }) { jwt } }',
  );
  const reader = bearer(site, joined.data.register.jwt);
  expect((await ask(reader, "{ me { username role { type } } }")).data.me).toEqual({
    username: "reader",
    role: { type: "authenticated" },
  });
  expect((await ask(anonymous, "{ me { username } }")).codes).toEqual(["FORBIDDEN"]);
  expect((await ask(reader, "{ usersPermissionsUsers { email } }")).codes).toEqual(["FORBIDDEN"]);
  expect(
    (await ask(reader, 'mutation { login(input: { identifier: "reader", password: "wrong" }) { jwt } }'))
      .codes,
  ).toEqual(["BAD_USER_INPUT"]);

  const { id } = await addMember(site, "other");
  const block = `mutation { updateUsersPermissionsUser(id: ${id}, data: { blocked: true }) { data { blocked role { type } } } }`;
  expect((await ask(reader, block)).codes).toEqual(["FORBIDDEN"]);
  expect((await ask(http, block)).data.updateUsersPermissionsUser.data).toEqual({
    blocked: true,
    role: { type: "authenticated" },
  });

  const browse = (caller) => caller.send("GET", "/graphql", { headers: { Accept: "text/html" } });
  expect((await browse(anonymous)).headers.get("location")).toBe("/admin/sign-in?next=%2Fgraphql");
  expect((await browse(reader)).status).toBe(302);
  const page = await browse(await site.signIn("author"));
  expect(page.headers.get("content-security-policy")).toContain("connect-src 'self'");
  expect(page.body.includes("renderYogaGraphiQL")).toBe(true);
});
