import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, PASSWORD, test } from "../support/fixtures";

const FORGED = "elsewhere.invalid";

test("no link or redirect is built from what a request says, and a cached page's policy stays true", async ({
  server,
  api,
}) => {
  const articles = api.collection("articles");
  const { documentId } = await articles.create({ name: "Moved", slug: "before" });
  await articles.update(documentId, { slug: "after" });
  await server.arrange(["user", "create", "--email", "admin@example.com", "--role", "admin"], {
    MASTHEAD_PASSWORD: PASSWORD,
  });

  /** Connects to the test's own server, whatever the headers name. */
  async function ask(path: string, body?: object, cookie = "") {
    const headers = { host: FORGED, "x-forwarded-host": FORGED, ...(cookie && { cookie }) };
    const outgoing = request(server.url, { path, method: body ? "POST" : "GET", headers });
    const [response] = await once(outgoing.end(JSON.stringify(body)), "response");
    return { headers: response.headers, body: await text(response) };
  }

  const signedIn = await ask("/api/_staff/session", { email: "admin@example.com", password: PASSWORD });
  const [cookie] = signedIn.headers["set-cookie"][0].split(";");
  for (const answer of [
    await ask("/articles/after"),
    await ask("/feed.xml"),
    await ask("/sitemap.xml"),
    await ask("/robots.txt"),
    await ask("/api/openapi.json"),
    await ask("/api/_staff/invitations", { email: "new@example.com", role: "author" }, cookie),
  ]) {
    expect(answer.body).toContain(server.url);
    expect(JSON.stringify(answer)).not.toContain(FORGED);
  }

  const returns = [`//${FORGED}`, `/\\${FORGED}`, `https://${FORGED}/admin`, `/admin/../..//${FORGED}`];
  const redirects = [
    ...["/articles/before", "/admin", "/search/", `//${FORGED}/`, `/\\${FORGED}/`, `/.//${FORGED}/`].map(
      (path) => ask(path),
    ),
    ask(`/api/checkout/read/..%2F..%2F%2F${FORGED}?key=1`),
    ...returns.map((next) => ask(`/admin/sign-in?next=${encodeURIComponent(next)}`, undefined, cookie)),
  ];
  for (const { headers } of await Promise.all(redirects)) expect(headers.location).toMatch(/^\/(?![/\\])/);

  const { headers, body } = await ask("/articles/after");
  expect(headers["cache-tag"]).toContain("article");
  expect((await ask("/articles/after")).headers["content-security-policy"]).toBe(
    headers["content-security-policy"],
  );
  expect(headers["content-security-policy"]).toContain("; script-src 'self';");
  expect(body.match(/<script[^>]*>|as="script"/g)).toEqual(['<script type="application/ld+json">']);

  const cart = await ask("/cart");
  expect(cart.headers["content-security-policy"]).toMatch(/; script-src 'self'( 'sha256-[\w+/=]+')+;/);
  expect(cart.headers["content-security-policy"]).not.toContain("stripe");
  expect(cart.body).not.toMatch(/nonce="\w/);
});
