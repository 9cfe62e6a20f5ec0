import { hash, randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { dropsScripts } from "@/lib/runtime/page-status";
import { holdWholeAnswer, takeOverEncoding } from "./whole-answer";
import { withoutScripts } from "./without-scripts";

type Directives = Record<string, string>;

const POLICY = "content-security-policy";
const CHECKOUT_PATH = /^\/checkout(\?|$)/;

const EVERY_PAGE: Directives = {
  "default-src": "'self'",
  "script-src": "'self'",
  // React and the editor write style attributes, which no hash can cover.
  "style-src": "'self' 'unsafe-inline'",
  // An article may show a picture or a film from anywhere.
  "img-src": "* data: blob:",
  "media-src": "* blob:",
  "font-src": "'self' data:",
  "connect-src": "'self'",
  "frame-src": "'self'",
  "object-src": "'none'",
  "base-uri": "'none'",
  "form-action": "'self'",
  "frame-ancestors": "'self'",
};

const STRIPE_JS = "https://js.stripe.com https://*.js.stripe.com https://checkout.stripe.com";
const CHECKOUT: Directives = {
  "script-src": STRIPE_JS,
  "frame-src": `${STRIPE_JS} https://hooks.stripe.com`,
  "connect-src": "https://api.stripe.com https://checkout.stripe.com",
};

// React rebuilds the server's stack traces with eval, and Next.js reloads modules with it.
const DEVELOPMENT: Directives = { "script-src": "'unsafe-eval'" };

function policyWith(...additions: Directives[]): string {
  return Object.entries(EVERY_PAGE)
    .map(([name, sources]) => [name, sources, ...additions.flatMap((more) => more[name] || [])].join(" "))
    .join("; ");
}

const STRICTEST = policyWith();

/**
 * The page without its nonce, and the hashes of the inline scripts that bore it. Neighbours are joined
 * first: a long page has hundreds, and a proxy takes only a few kilobytes of headers.
 */
function exchangeNonce(page: string, nonce: string): { html: string; hashes: string[] } {
  const open = `<script nonce="${nonce}">`;
  const run = new RegExp(`(?:${open}.*?</script>)+`, "gs");
  const marked = new RegExp(`<script [^<>]*?nonce="${nonce}"[^<>]*>(.*?)</script>`, "gs");
  const joined = page.replace(run, (scripts) => scripts.replaceAll(`</script>${open}`, "\n;"));
  const unmarked = (text: string): string => text.replaceAll(` nonce="${nonce}"`, "").replaceAll(nonce, "");
  const scripts = [...joined.matchAll(marked)].flatMap(([, code]) => code || []);
  return {
    html: unmarked(joined),
    hashes: scripts.map((code) => `'sha256-${hash("sha256", unmarked(code), "base64")}'`),
  };
}

/**
 * Gives a page its content security policy. Next.js marks its own scripts with a nonce that no reader ever
 * sees, and only those are hashed. So an injected script is never allowed, and page and policy can be cached.
 */
export function applyPagePolicy(request: IncomingMessage, response: ServerResponse, isDev: boolean): void {
  const { headers, url = "" } = request;
  response.setHeader(POLICY, STRICTEST);
  headers[POLICY] = STRICTEST;
  // Built files, and what the router fetches, are no documents.
  if (url.startsWith("/_next/") || headers.rsc === "1") return;

  const nonce = randomBytes(16).toString("hex");
  headers[POLICY] = `script-src 'nonce-${nonce}'`;
  response.setHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
  const send = takeOverEncoding(request, response);
  holdWholeAnswer(response, (body) => {
    // Next.js would have browsers preload by this header, which names the nonce.
    const preloads = response.getHeader("link");
    if (preloads) response.setHeader("Link", String(preloads).replaceAll(`; nonce="${nonce}"`, ""));
    if (!String(response.getHeader("content-type")).startsWith("text/html")) return send(body);

    // In development, those scripts reload the page.
    const page = dropsScripts(response) && !isDev ? withoutScripts(body.toString()) : body.toString();
    const { html, hashes } = exchangeNonce(page, nonce);
    // Unless the checkout is embedded, its page only redirects.
    const isCheckout = CHECKOUT_PATH.test(url) && response.statusCode === 200;
    const own = { "script-src": hashes.join(" ") };
    response.setHeader(POLICY, policyWith(own, isCheckout ? CHECKOUT : {}, isDev ? DEVELOPMENT : {}));
    send(Buffer.from(html));
  });
}
