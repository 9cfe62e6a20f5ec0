import { expect, test } from "vitest";
import { createTestSite, type Caller, type TestSite } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";
import type { Right } from "./rights";

/** A route is opened to everyone only by naming it here as well. */
const PUBLIC = [
  "DELETE /api/_staff/session",
  "GET /api/_pictures",
  "GET /api/_preview/:token",
  "GET /api/_staff/join",
  "GET /api/_staff/session",
  "GET /api/_staff/setup",
  "GET /api/checkout/info",
  "GET /api/checkout/order",
  "GET /api/checkout/read/:documentId",
  "GET /api/_test-payments/:id",
  "GET /api/openapi.json",
  "GET /graphql",
  "GET /uploads/:key",
  "GET /v3/uploads/:key",
  "GET /v4/graphql",
  "GET /v4/uploads/:key",
  "POST /api/_staff/join",
  "POST /api/_staff/session",
  "POST /api/_staff/setup",
  "POST /api/checkout/abandon",
  "POST /api/checkout/create-session",
  "POST /api/checkout/quote",
  "POST /api/checkout/send-links",
  "POST /api/_test-payments/:id",
  "POST /api/payments/create-intent",
  "POST /graphql",
  "POST /v4/graphql",
];

const PUBLISHED = /^api::(article|author|category|tag|product|site-setting)\./;
const WAYS_IN = /\.auth\.(?!changePassword)/;

function isGivenToVisitors(right: Right): boolean {
  if (typeof right === "string") return right === "public";
  if ("permission" in right) return WAYS_IN.test(right.permission);
  return PUBLISHED.test(right.uid) && ["find", "findOne"].includes(right.action);
}

function tableOf({ api }: TestSite): { route: string; right: Right }[] {
  return Object.entries(api.routes).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { right }]) => ({ route: `${method} ${path}`, right })),
  );
}

/** The routes that answer this caller with anything but a refusal. */
async function openTo(caller: Caller, routes: readonly { route: string }[]): Promise<string[]> {
  const open: string[] = [];
  for (const { route } of routes) {
    const [method = "", path = ""] = route.split(" ");
    const { status } = await caller.send(method, path.replaceAll(/:\w+/g, "1"));
    if (status !== 401 && status !== 403) open.push(`${route} ${status}`);
  }
  return open;
}

test("every route states a right, and refuses whoever lacks it", async () => {
  const site = await createTestSite();
  const table = tableOf(site);
  const taking = (...rights: Right[]): typeof table => table.filter(({ right }) => rights.includes(right));

  expect(table.length).toBeGreaterThan(200);
  expect(table.filter(({ right }) => !right)).toEqual([]);
  expect(
    taking("public")
      .map(({ route }) => route)
      .sort(),
  ).toEqual([...PUBLIC].sort());

  const closed = table.filter(({ right }) => !isGivenToVisitors(right));
  expect(await openTo(site.anonymous, closed)).toEqual([]);

  const account = { username: "reader", email: "reader@example.com", password: "a long test password" };
  const { jwt } = (await site.anonymous.send("POST", "/api/auth/local/register", { body: account })).body;
  expect(await openTo(callerWith(site.api, { Authorization: `Bearer ${jwt}` }), closed)).toEqual([
    "POST /api/auth/change-password 400",
    "GET /api/users/me 200",
    "POST /v3/auth/change-password 400",
    "GET /v3/users/me 200",
    "POST /v4/api/auth/change-password 400",
    "GET /v4/api/users/me 200",
  ]);

  expect(await openTo(await site.signIn("editor"), taking("admin", "token"))).toEqual([]);
  expect(await openTo(site.http, taking("admin", "staff"))).toEqual([]);
});
