import { expect, test } from "vitest";
import { grantToRole } from "@/lib/members";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { askV4 } from "@/lib/testing/graphql";

const NOW = "2026-03-14T09:30:00.000Z";
const PREVIEW = { publicationState: "preview" };
const DISH = {
  name: { type: "string" },
  price: { type: "integer" },
  checked_in: { type: "boolean" },
  secret: { type: "string", private: true },
  photo: { type: "media" },
  gallery: { type: "media", multiple: true },
  tag: { type: "relation", relation: "oneToOne", target: "api::tag.tag" },
  pairs: { type: "relation", relation: "oneToMany", target: "api::dish.dish" },
  parts: { type: "dynamiczone", components: ["menu.part"] },
};
const FILES = {
  "src/components/menu/part.json": {
    attributes: {
      text: { type: "string" },
      tag: { type: "relation", relation: "oneToOne", target: "api::tag.tag" },
    },
  },
};

async function kitchen(files = {}) {
  const dish = collection("dish", DISH, {
    options: { draftAndPublish: true },
    pluginOptions: { i18n: { localized: true } },
  });
  const project = await writeProject(dish, { ...FILES, ...files });
  const site = await createTestSite({ project, settings: { LOCALES: "en,fr" } });
  const add = async (data, query?) => (await site.http.post("/api/dishs", data, query)).data.id;
  const tag = (await site.http.post("/api/tags", { name: "Hot" })).data.id;
  const soup = await add({ name: "Soup", price: 4, checked_in: true, tag });
  const stew = await add({
    name: "Stew",
    price: 9,
    pairs: [soup],
    parts: [{ __component: "menu.part", text: "Beans", tag }],
  });
  const pie = await add({ name: "Pie", price: 6 }, { status: "draft" });
  return { ...site, tag, soup, stew, pie };
}

test("Strapi 4's REST: the shape, previews, and one id through publishing, translating and the bin", async () => {
  const { http, anonymous, tag, soup, stew, pie } = await kitchen();
  const base = "/v4/api/dishs";
  const idsOf = async (query?, path = base) => (await http.get(path, query)).data.map(({ id }) => id);

  const read = await http.get(`${base}/${stew}`, {
    fields: "name",
    populate: { pairs: { fields: "name" }, photo: true, gallery: true, parts: { populate: "tag" } },
  });
  expect(read.body).toEqual({
    data: {
      id: stew,
      attributes: {
        name: "Stew",
        photo: { data: null },
        gallery: { data: null },
        pairs: { data: [{ id: soup, attributes: { name: "Soup" } }] },
        parts: [
          {
            __component: "menu.part",
            id: expect.any(Number),
            text: "Beans",
            tag: { data: { id: tag, attributes: expect.objectContaining({ name: "Hot" }) } },
          },
        ],
      },
    },
    meta: {},
  });
  expect((await http.get(base)).body.meta.pagination).toEqual({
    page: 1,
    pageSize: 25,
    pageCount: 1,
    total: 2,
  });
  const previewed = (await http.get(base, PREVIEW)).data.map(({ attributes }) => attributes.publishedAt);
  expect(previewed).toEqual([expect.any(String), expect.any(String), null]);
  expect(await idsOf({ ...PREVIEW, filters: { publishedAt: { $null: true } } })).toEqual([pie]);
  expect(await idsOf({ ...PREVIEW, filters: { publishedAt: { $notNull: true } } })).toEqual([soup, stew]);
  for (const query of [{ publicationState: "soon" }, { ...PREVIEW, filters: { publishedAt: { $gt: NOW } } }])
    expect((await http.get(base, query)).status).toBe(400);

  // A save leaves an entry as live as it was, unless it names `publishedAt`.
  await http.put(`${base}/${pie}`, { id: pie, price: 7, createdAt: NOW });
  expect(await idsOf()).toEqual([soup, stew]);
  expect((await http.put(`${base}/${pie}`, { publishedAt: NOW })).data).toMatchObject({
    id: pie,
    attributes: { price: 7 },
  });
  expect((await http.put(`${base}/${soup}`, { publishedAt: null })).data.attributes.publishedAt).toBeNull();
  expect(await idsOf()).toEqual([stew, pie]);
  expect(await http.post(base, { name: "Tart", publishedAt: null })).toMatchObject({
    status: 200,
    data: { attributes: { publishedAt: null } },
  });

  const localize = () =>
    http.send("POST", `${base}/${pie}/localizations`, { body: { locale: "fr", name: "Tourte" } });
  const french = (await localize()).body.id;
  expect((await localize()).status).toBe(400);
  expect((await http.get(`${base}/${french}`)).data.attributes).toMatchObject({
    name: "Tourte",
    locale: "fr",
  });
  expect(await idsOf({ locale: "all" })).toEqual([stew, pie, french]);

  expect((await http.delete(`${base}/${french}`)).data).toMatchObject({
    id: french,
    attributes: { name: "Tourte" },
  });
  expect((await http.delete(`${base}/${french}`)).status).toBe(404);
  expect((await http.put(`${base}/${pie}/soft-delete`)).data).toMatchObject({
    id: pie,
    attributes: { deleted: true },
  });
  expect([await idsOf(), await idsOf({}, `${base}/bin`)]).toEqual([[stew], [pie]]);
  expect((await http.put(`${base}/bin/${pie}/recover`)).data.id).toBe(pie);
  expect((await http.delete(`${base}/${pie}/permanent-delete`)).status).toBe(409);
  expect((await http.delete(`${base}/${french}/permanent-delete`)).data.attributes.name).toBe("Tourte");
  await http.delete(`${base}/${soup}`);
  expect((await http.delete(`${base}/bin/empty`)).body).toEqual({ data: { count: 1 } });

  const { headers } = await anonymous.get(`/v4/api/tags/${tag}`);
  expect(headers.get("cache-tag")).toBe((await anonymous.get("/api/tags")).headers.get("cache-tag"));
  const known = { headers: { "If-None-Match": headers.get("etag") } };
  expect((await anonymous.send("GET", `/v4/api/tags/${tag}`, known)).status).toBe(304);
  for (const path of ["tags/99", "tags/99999999999", "nothing", "_staff/setup"])
    expect([path, (await anonymous.get(`/v4/api/${path}`)).status]).toEqual([path, 404]);
});

test("Strapi 3's REST: bare values, suffix filters, counts, and lists longer than a page", async () => {
  const { http, anonymous, ctx, tag, soup, stew, pie } = await kitchen();
  const base = "/v3/dishs";
  const send = async (method, path, body?) => (await http.send(method, path, { body })).body;

  const dish = await send("GET", `${base}/${stew}`);
  expect(dish).toMatchObject({
    id: stew,
    published_at: expect.any(String),
    created_at: expect.any(String),
    pairs: [{ id: soup, name: "Soup", tag, parts: [] }],
    parts: [{ __component: "menu.part", text: "Beans", tag: { id: tag, name: "Hot" } }],
  });
  expect(Object.keys(dish).filter((key) => /[A-Z]|secret/.test(key))).toEqual([]);
  for (const [query, ids] of Object.entries({
    "": [soup, stew],
    "name=Soup&name=Pie": [soup],
    name_ne: [soup, stew],
    "price_gte=5": [stew],
    [`id_in=${soup}&id_in=${pie}`]: [soup],
    [`id_nin=${soup}`]: [stew],
    "name_contains=sTE": [stew],
    "name_containss=sTE": [],
    "name_ncontains=OUP": [stew],
    "checked_in=true": [soup],
    "tag_null=true": [stew],
    [`tag=${tag}`]: [soup],
    "pairs.tag.name=Hot": [stew],
    "_where[0][price_gt]=3&_where[1][price_lt]=5": [soup],
    "_where[_or][0][0][price]=4&_where[_or][0][1][name]=Stew&_where[_or][1][price]=9": [stew],
    "_or[0][price]=4&_or[1][price]=9&_sort=created_at:DESC,price:DESC": [stew, soup],
    "_start=1&_limit=5": [stew],
    "_limit=0": [],
    "_q=soup": [soup],
    "_publicationState=preview&_sort=price:asc": [soup, pie, stew],
    "_publicationState=preview&published_at_null=true": [pie],
  }))
    expect([query, (await send("GET", `${base}?${query}`)).map?.(({ id }) => id)]).toEqual([query, ids]);
  expect(await send("GET", `${base}/count?price_gt=5&_publicationState=preview&_limit=1`)).toBe(2);
  for (const query of ["colour=red", "secret_contains=a", "_limit=many", "_where=x", "_sort[a]=b"])
    expect(await send("GET", `${base}?${query}`)).toMatchObject({ statusCode: 400, error: "Bad Request" });

  // What was read can be sent back.
  expect(await send("PUT", `${base}/${stew}`, { ...dish, price: 10 })).toMatchObject({
    price: 10,
    pairs: [{ id: soup }],
    parts: dish.parts,
  });
  expect(await send("POST", base, { name: "Tart", tag })).toMatchObject({
    tag: { name: "Hot" },
    published_at: expect.any(String),
  });
  expect(await send("DELETE", `${base}/${soup}`)).toMatchObject({ id: soup, name: "Soup" });
  expect(await send("GET", `${base}/bin`)).toMatchObject([{ id: soup }]);

  const keptId = "5b5b27f8164f75c29c728110";
  await ctx.transaction(async (tx) => {
    await tx.documents("api::tag.tag").create({ data: { name: "Moved" }, keptId });
    for (let index = 0; index < 100; index++)
      await tx.documents("api::tag.tag").create({ data: { name: `T${index}` } });
  });
  expect(await send("GET", `/v3/tags/${keptId}`)).toMatchObject({
    _id: keptId,
    createdAt: expect.any(String),
  });
  expect(await send("GET", `/v3/tags?id=${keptId}`)).toMatchObject([{ name: "Moved" }]);
  for (const [_limit, length] of [
    [undefined, 100],
    [101, 101],
    [-1, 102],
  ])
    expect((await anonymous.get("/v3/tags", { _limit })).body).toHaveLength(length);
});

test("Strapi 4's GraphQL: entities, ids, previews and mutations", async () => {
  const { http, tag, soup, stew, pie } = await kitchen();
  const ask = async (query: string) => {
    const { body } = await askV4(http, query);
    return body.errors ?? Object.values(body.data)[0];
  };
  const of = (fields: string) => `{ data { id attributes { ${fields} } } }`;
  const entity = (id, attributes) => ({ id: String(id), attributes });

  expect(
    await ask(
      `{ dish(id: ${stew}) ${of(`photo ${of("url")} pairs ${of(`tag ${of("name")}`)} parts { ... on ComponentMenuPart { text } }`)} }`,
    ),
  ).toEqual({
    data: entity(stew, {
      photo: { data: null },
      pairs: { data: [entity(soup, { tag: { data: entity(tag, { name: "Hot" }) } })] },
      parts: [{ text: "Beans" }],
    }),
  });
  expect(
    await ask(`{ dishs(publicationState: PREVIEW, filters: { id: { ne: ${stew} } }, sort: "price", pagination: { pageSize: 1 }) {
      data { id attributes { publishedAt } } meta { pagination { page pageSize pageCount total } } } }`),
  ).toEqual({
    data: [entity(soup, { publishedAt: expect.any(String) })],
    meta: { pagination: { page: 1, pageSize: 1, pageCount: 2, total: 2 } },
  });
  const drafts =
    "{ dishs(publicationState: PREVIEW, filters: { publishedAt: { null: true } }) { data { id } } }";
  expect(await ask(drafts)).toEqual({ data: [{ id: String(pie) }] });
  expect(await ask(`{ dish(id: ${pie}) ${of("name")} }`)).toEqual({ data: null });
  expect((await ask(`{ i18NLocales ${of("code")} }`)).data).toHaveLength(2);
  const nested = (levels: number) => (levels === 0 ? "name" : `pairs ${of(nested(levels - 1))}`);
  expect((await ask(`{ dishs ${of(nested(10))} }`)).data).toHaveLength(2);
  expect(await ask(`{ dishs ${of(nested(11))} }`)).toMatchObject([
    { message: expect.stringContaining("10 levels") },
  ]);

  const mutate = async (call: string) => {
    const answer = await ask(`mutation { ${call} ${of("name publishedAt")} }`);
    return answer.data ?? answer;
  };
  const tart = await mutate(`createDish(data: { name: "Tart", tag: "${tag}" })`);
  expect(tart.attributes.publishedAt).toBeNull();
  expect(await mutate(`updateDish(id: ${tart.id}, data: { publishedAt: "${NOW}" })`)).toEqual(
    entity(tart.id, { name: "Tart", publishedAt: expect.any(String) }),
  );
  expect(await mutate(`updateDish(id: ${soup}, data: { publishedAt: null })`)).toEqual(
    entity(soup, { name: "Soup", publishedAt: null }),
  );
  const french = await mutate(
    `createDishLocalization(id: ${tart.id}, locale: "fr", data: { name: "Tarte" })`,
  );
  expect((await mutate(`deleteDish(id: ${french.id})`)).attributes.name).toBe("Tarte");
  expect(await ask('{ dishs_bin(locale: "fr") { nodes { id } } }')).toEqual({ nodes: [{ id: french.id }] });
  expect((await mutate(`restoreDish(id: ${french.id})`)).id).toBe(french.id);
});

test("a project's policies and routes, sign-in, files and single types hold under the older addresses", async () => {
  const { http, anonymous, ctx, soup } = await kitchen({
    "src/api/dish/routes/dish.js": `module.exports = require("@strapi/strapi").factories.createCoreRouter("api::dish.dish", {
      config: { find: { auth: false }, findOne: { policies: [() => false] } } });`,
    "src/api/dish/routes/own.js": `module.exports = { routes: [
      { method: "GET", path: "/menu/today", handler: (ctx) => (ctx.body = { open: true }), config: { auth: false } }] };`,
    "src/index.js": `exports.register = ({ strapi }) => {
      const extension = strapi.plugin("graphql").service("extension");
      extension.shadowCRUD("api::dish.dish").field("price").disable();
      extension.use({ resolversConfig: { "Query.dish": { policies: [() => false] } } });
    };`,
  });
  await grantToRole(ctx, "public", ["api::dish.dish.findOne", "api::dish.dish.delete"]);
  for (const api of ["/v3", "/v4/api"]) {
    expect((await anonymous.get(`${api}/dishs`)).status).toBe(200);
    expect((await anonymous.get(`${api}/dishs/${soup}`)).status).toBe(403);
    expect((await anonymous.get(`${api}/menu/today`)).body).toEqual({ open: true });
  }
  expect((await askV4(http, `{ dish(id: ${soup}) { data { id } } }`)).codes).toEqual(["FORBIDDEN"]);
  expect((await askV4(http, "{ dishs { data { attributes { price } } } }")).status).toBe(400);
  // The right to delete is no right to read.
  expect((await anonymous.delete(`/v4/api/dishs/${soup}`)).data).toEqual({ id: soup, attributes: {} });

  const account = { username: "reader", email: "reader@example.com", password: "a long test password" };
  expect(
    (await anonymous.send("POST", "/v4/api/auth/local/register", { body: account })).body.jwt,
  ).toBeTruthy();
  const signIn = async (password) =>
    (await anonymous.send("POST", "/v3/auth/local", { body: { identifier: "reader", password } })).body;
  expect((await signIn(account.password)).user.username).toBe("reader");
  expect((await signIn("wrong")).message[0].messages[0].message).toMatch(/Invalid/);
  expect((await http.get("/v3/users?username_contains=READ")).body).toMatchObject([
    { created_at: expect.any(String) },
  ]);
  expect((await http.get("/v3/users/99")).status).toBe(404);
  expect((await http.put("/v4/graphql")).status).toBe(405);
  expect((await http.get("/v3/users/count?username=other")).body).toBe(0);

  const body = new FormData();
  body.append("files", new File(["the menu"], "menu.txt"));
  const [{ url }] = (await http.send("POST", "/v3/upload", { body })).body;
  for (const base of ["/v3", "/v4"]) expect((await anonymous.get(base + url)).body).toBe("the menu");
  expect((await http.send("POST", "/v4/api/dishs", { body })).error.message).toContain("/v4/api/upload");

  await http.put("/v4/api/site-setting", { name: "Kitchen" });
  expect((await anonymous.get("/v3/site-setting")).body.name).toBe("Kitchen");
  expect(
    (await askV4(anonymous, "{ siteSetting { data { attributes { name } } } }")).data.siteSetting.data
      .attributes.name,
  ).toBe("Kitchen");
});
