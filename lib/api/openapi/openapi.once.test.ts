import { resolve } from "node:path";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import type { OpenAPIObject } from "openapi3-ts/oas31";
import { expect, test } from "vitest";
import { createApiToken } from "@/lib/cms";
import { createTestSite, type Caller, type TestSite } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";
import { startReceiver } from "@/lib/testing/receiver";
import { createTestShop, itemsOf, payOnTestPage } from "@/lib/testing/shop";

const BOOKSHOP = { project: resolve("e2e/typed-project"), settings: { LOCALES: "en,fr" } };

const ACCOUNT = { username: "reader", email: "reader@example.com", password: "a long password" };

const validator = new Validator();

async function descriptionFor(caller: Caller): Promise<OpenAPIObject> {
  const { body } = await caller.get("/api/openapi.json");
  expect(await validator.validate(structuredClone(body))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  const ids = JSON.stringify(body).match(/"operationId":"\w+"/g);
  expect([...new Set(ids)]).toEqual(ids);
  return body;
}

function routesIn({ paths = {} }: OpenAPIObject): string[] {
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item).map((method) => `${method.toUpperCase()} ${path}`),
  );
}

/** Makes real calls, and checks what is sent and what comes back against the description. */
async function checkedCaller(caller: Caller) {
  const description = await descriptionFor(caller);
  const ajv = addFormats(new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } }));
  ajv.addFormat("binary", true).addSchema(description, "api");
  const called = new Set<string>();

  function faults(route: string, part: string, value: unknown): unknown {
    const [method, path] = route.split(" ");
    const operation = `api#/paths/${encodeURIComponent(path.replaceAll("/", "~1"))}/${method.toLowerCase()}`;
    return ajv.validate(`${operation}/${part}/content/application~1json/schema`, value) ? null : ajv.errors;
  }

  async function call(
    route: string,
    { id = "", version = 0, query = {}, body = undefined as object | undefined } = {},
  ) {
    const [method, path] = route.split(" ");
    const answer = await caller.send(
      method,
      `/api${path.replace("versions/{id}", `versions/${version}`).replace(/\{\w+\}/, id)}`,
      { query, body },
    );
    const { responses, parameters } = description.paths?.[path][method.toLowerCase()];
    expect(Object.keys(responses), `${route}: ${answer.error?.message}`).toContain(String(answer.status));
    expect(parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(query)));
    if (body && !(body instanceof FormData)) expect(faults(route, "requestBody", body), route).toBeNull();
    if (answer.status !== 204)
      expect(faults(route, `responses/${answer.status}`, answer.body), route).toBeNull();
    called.add(route);
    return answer.body;
  }
  return {
    call,
    faults,
    uncalled: (pattern: RegExp) =>
      routesIn(description).filter((route) => pattern.test(route) && !called.has(route)),
  };
}

/** The routes that the description lacks, but for those that refuse everyone. */
async function undescribed({ api, http }: TestSite, described: Iterable<string>): Promise<string[]> {
  const filled = (route: string): string => route.replaceAll(/:\w+|\{\w+\}/g, "0");
  const known = new Set([...described].map(filled));
  const lacking: string[] = [];
  for (const [path, methods] of Object.entries(api.routes).filter(([path]) => /^\/api\/(?!_)/.test(path))) {
    for (const method of Object.keys(methods)) {
      const route = filled(`${method} ${path.replace("/api", "")}`);
      if (known.has(route)) continue;
      const { status, error } = await http.send(method, filled(path));
      if (status !== 403 && !error?.message.includes("have no drafts")) lacking.push(route);
    }
  }
  return lacking;
}

function bearer({ api }: TestSite, token: string): Caller {
  return callerWith(api, { Authorization: `Bearer ${token}` });
}

function textFile(): FormData {
  const form = new FormData();
  form.set("files", new File(["Ebb"], "tide.txt"));
  return form;
}

test("every route is described, and each caller is told of exactly those that they may use", async () => {
  const site = await createTestSite(BOOKSHOP);
  const readOnly = await createApiToken(site.ctx, { name: "Reader", type: "read-only" });
  const allow = ["api::book.book.create", "api::writer.writer.findOne"];
  const custom = await createApiToken(site.ctx, { name: "Custom", type: "custom", allow });
  const member = bearer(
    site,
    (await site.anonymous.send("POST", "/api/auth/local/register", { body: ACCOUNT })).body.jwt,
  );
  const callers = [
    member,
    bearer(site, custom),
    site.anonymous,
    bearer(site, readOnly),
    await site.signIn("author"),
  ];
  const everything = new Set([
    ...routesIn(await descriptionFor(site.http)),
    ...routesIn(await descriptionFor(member)),
  ]);

  // Of those that are not, the first is the description, and the second a link in a mail.
  expect(await undescribed(site, everything)).toEqual(["GET /openapi.json", "GET /checkout/read/0"]);

  for (const caller of callers) {
    // Some rights depend on the document, so whoever can make a book tries them on their own.
    const own = (await caller.post("/api/books", { title: "Tides" }, { status: "draft" })).data?.documentId;
    const open: string[] = [];
    for (const route of everything) {
      const [method, path] = route.split(" ");
      const query = method === "GET" ? {} : { status: "draft" };
      const body = method === "GET" ? undefined : { data: {} };
      const { status } = await caller.send(method, `/api${path.replace(/\{\w+\}/, own ?? "999")}`, {
        query,
        body,
      });
      expect(status, route).not.toBe(405);
      if (status !== 401 && status !== 403) open.push(route);
    }
    expect(routesIn(await descriptionFor(caller)).sort()).toEqual(open.sort());
  }
});

test("closed types, private fields and drafts are not mentioned to those who cannot have them", async () => {
  const site = await createTestSite(BOOKSHOP);
  const forAnyone = JSON.stringify(await descriptionFor(site.anonymous));
  expect(forAnyone).toContain('"api::article.article"');
  expect(forAnyone).not.toMatch(/book|writer|shopfront|shared\.seo|"draft"|\.Input/i);

  const { schemas } = (await descriptionFor(site.http)).components;
  for (const name of ["Book", "Book.Filters"]) expect(schemas[name].properties).not.toHaveProperty("margin");
  expect(schemas.SharedSeo.properties).not.toHaveProperty("memo");
  expect(schemas.Writer.properties).not.toHaveProperty("pin");
  expect(schemas["Writer.Input"].properties.pin).toMatchObject({ writeOnly: true });

  const { paths } = await descriptionFor(await site.signIn("author"));
  expect(paths["/books"].post.parameters[0]).toMatchObject({
    name: "status",
    required: true,
    schema: { enum: ["draft"] },
  });
});

test("real requests and answers fit their schemas, on every route of a collection, a single type and files", async () => {
  const site = await createTestSite({
    ...BOOKSHOP,
    headless: true,
    settings: { ...BOOKSHOP.settings, ALLOWED_PRIVATE_HOSTS: "receiver.test" },
  });
  const { call, faults, uncalled } = await checkedCaller(site.http);
  const query = { populate: "*" };

  const [file] = await call("POST /upload", { body: textFile() });
  const writer = (await call("POST /writers", { body: { data: { name: "Anon", pin: "1234" } } })).data;
  const data = {
    title: "Tides",
    pages: 9,
    price: 9.5,
    copies: "9007199254740993",
    inPrint: true,
    released: "2026-03-14",
    readAt: "09:30",
    blurb: [{ type: "paragraph", children: [{ type: "text", text: "Flow" }] }],
    facts: { any: [1] },
    cover: file.id,
    scans: [file.id],
    writer: { connect: [writer.documentId] },
    seo: { summary: "Sea" },
    body: [
      { __component: "part.quote", words: "Ebb" },
      { __component: "part.gallery", images: [file.id] },
    ],
  };
  const book = await call("POST /books", { body: { data }, query });
  const id = book.data.documentId;
  await call("POST /books", { body: { data: {} }, query: { ...query, status: "draft" } });
  await call("POST /remarks", {
    body: { data: { about: { __type: "api::book.book", documentId: id } } },
    query,
  });
  await call("GET /writers", { query: { populate: { books: { count: true } }, pagination: { start: 0 } } });
  await call("GET /books", {
    query: { _q: "tides", withHighlights: true, withEditorial: true, fields: ["title"] },
  });

  const shopfront = await call("PUT /shopfront", { body: { data: { motto: "Read", pick: id } }, query });
  for (const [base, one, documentId] of [
    ["/shopfront", "/shopfront", shopfront.data.documentId],
    ["/books", "/books/{documentId}", id],
  ]) {
    const about = { id: documentId };
    await call(`PUT ${one}`, { ...about, body: { data: {} }, query: { locale: "fr", status: "draft" } });
    await call(`GET ${one}`, about);
    const [{ id: version }] = (await call(`GET ${one}/versions`, about)).data;
    for (const route of [`GET ${one}/versions/{id}/diff`, `POST ${one}/versions/{id}/restore`])
      await call(route, { ...about, version });
    for (const action of ["discard-draft", "unpublish", "publish", "soft-delete"])
      await call(`PUT ${one}/${action}`, { ...about, query });
    await call(`GET ${base}/bin`, { query });
    await call(`PUT ${base}/bin/{documentId}/recover`, about);
    await call(`DELETE ${one}`, about);
    await call(`DELETE ${base}/{documentId}/permanent-delete`, about);
    await call(`DELETE ${base}/bin/empty`);
  }

  const files = "/upload/files";
  const { url } = await startReceiver((response) => response.end("Flow"));
  await call("POST /upload/from-url", { body: { url: `${url}/tide.txt`, caption: null } });
  await call("POST /upload", { query: { id: file.id }, body: new FormData() });
  for (const route of [`GET ${files}`, `GET ${files}/{id}`, `DELETE ${files}/{id}`])
    await call(route, { id: file.id });
  for (const route of [
    `GET ${files}/bin`,
    `PUT ${files}/bin/{documentId}/recover`,
    `PUT ${files}/{documentId}/soft-delete`,
    `DELETE ${files}/{documentId}/permanent-delete`,
    `DELETE ${files}/bin/empty`,
  ])
    await call(route, { id: file.documentId });
  expect(uncalled(/books|shopfront|upload/)).toEqual([]);

  expect(faults("GET /books", "responses/default", (await site.anonymous.get("/api/books")).body)).toBeNull();
  for (const wrong of [
    { pages: "9" },
    { format: "scroll" },
    { body: [{ id: 1, __component: "shared.seo" }] },
  ])
    expect(
      faults("POST /books", "responses/201", { ...book, data: { ...book.data, ...wrong } }),
    ).not.toBeNull();
});

test("members' requests and answers fit their schemas", async () => {
  const site = await createTestSite();
  const visitor = await checkedCaller(site.anonymous);
  await visitor.call("POST /auth/local/register", { body: ACCOUNT });
  const { jwt, user } = await visitor.call("POST /auth/local", {
    body: { identifier: "reader", password: ACCOUNT.password },
  });
  await (await checkedCaller(bearer(site, jwt))).call("GET /users/me");

  const { call } = await checkedCaller(site.http);
  const roles = "/users-permissions/roles";
  const { permissions } = await call("GET /users-permissions/permissions");
  await call(`POST ${roles}`, { body: { name: "Patron", permissions } });
  const { id } = (await call(`GET ${roles}`)).roles.at(-1);
  await call(`PUT ${roles}/{id}`, { id, body: { description: null } });
  await call("POST /users", {
    body: { ...ACCOUNT, username: "patron", email: "patron@example.com", role: id },
  });
  await call("PUT /users/{id}", { id: user.id, body: { blocked: true } });
  for (const route of ["GET /users", "GET /users/count", "GET /i18n/locales"]) await call(route);
  for (const route of ["GET /users/{id}", "DELETE /users/{id}", "GET /users/{id}", "GET /users/bin"])
    await call(route, { id: user.id });
  for (const route of [`GET ${roles}/{id}`, `DELETE ${roles}/{id}`, `GET ${roles}/bin`])
    await call(route, { id });
});

test("the checkout answers as it is described", async () => {
  const site = await createTestShop();
  const { call } = await checkedCaller(site.anonymous);
  const body = { items: itemsOf({ [await site.addProduct()]: 1 }) };
  for (const route of [
    "POST /checkout/quote",
    "POST /payments/create-intent",
    "POST /checkout/create-session",
  ])
    await call(route, { body });
  const session_id = await site.browser().checkOut({ [await site.addProduct()]: 1 });
  await payOnTestPage(site.browser(), session_id);
  await call("GET /checkout/order", { query: { session_id } });
  await call("GET /checkout/info");
  await call("POST /checkout/abandon");
  await call("POST /checkout/send-links", { body: { email: "buyer@example.com" } });
});
