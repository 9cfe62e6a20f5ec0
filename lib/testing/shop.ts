import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { vi } from "vitest";
import { createClient, type CartItem, type Client, type Order } from "@/lib/client";
import { createApiToken } from "@/lib/cms";
import { hostShop, WEBHOOK_PATH } from "@/lib/shop";
import { ORIGIN } from "./caller";
import { createTestSite, type TestSite } from "./index";

/** A visitor who keeps the cookie that they are given. */
export interface Browser extends Client {
  open(url: string, init?: RequestInit): Promise<Response>;
  /** Starts a checkout of so many of each document, and answers its Session's id. */
  checkOut(quantities: Record<string, number>): Promise<string>;
}

export interface TestShop extends TestSite {
  /** The typed client, with a full-access token. */
  staff: Client;
  browser(address?: string): Browser;
  addProduct(data?: object): Promise<string>;
  orderOf(sessionId: string): Promise<Order>;
  postWebhook(request: RequestInit): Promise<Response>;
  /** Delivers what is in the outbox, and answers the text of every mail so far. */
  mails(): Promise<string[]>;
}

export function itemsOf(quantities: Record<string, number>): CartItem[] {
  return Object.entries(quantities).map(([documentId, quantity]) => ({ documentId, quantity }));
}

function browserAt({ api }: TestSite, address: string): Browser {
  let cookie = "";
  async function fetch(request: Request): Promise<Response> {
    request.headers.set("cookie", cookie);
    const response = await api.fetch(request, { address });
    cookie = response.headers.get("set-cookie")?.split(";")[0] ?? cookie;
    return response;
  }
  const client = createClient({ baseUrl: ORIGIN, fetch });
  return {
    ...client,
    open: (url, init) => fetch(new Request(new URL(url, ORIGIN), init)),
    checkOut: async (quantities) =>
      (await client.shop.createSession({ items: itemsOf(quantities), customerEmail: "buyer@example.com" }))
        .sessionId,
  };
}

/** A site that sells. Without a Stripe key among the settings, it takes test payments. */
export async function createTestShop(options?: Parameters<typeof createTestSite>[0]): Promise<TestShop> {
  const site = await createTestSite(options);
  // Each mail that is written to the folder is announced.
  vi.spyOn(console, "log").mockReturnValue();
  const postWebhook: TestShop["postWebhook"] = (request) =>
    site.api.stripeWebhook(new Request(ORIGIN + WEBHOOK_PATH, request));
  hostShop(site.ctx, { publicUrl: ORIGIN, postWebhook });
  const token = await createApiToken(site.ctx, { name: `Shop ${crypto.randomUUID()}`, type: "full-access" });
  const staff = createClient({ baseUrl: ORIGIN, token, fetch: site.api.fetch });
  return {
    ...site,
    staff,
    postWebhook,
    browser: (address = crypto.randomUUID()) => browserAt(site, address),
    addProduct: (data) =>
      site.http.create("/api/products", { name: "Mug", price: 12.5, inventory: 5, ...data }),
    async orderOf(stripeSessionId) {
      const [order] = (await staff.collection("orders").find({ filters: { stripeSessionId } })).data;
      if (!order) throw new Error(`No order has the Session ${stripeSessionId}.`);
      return order;
    },
    async mails() {
      // Twice, since an event that is delivered may queue a mail.
      await site.ctx.outbox.deliverDue().then(site.ctx.outbox.deliverDue);
      const folder = join(site.dataDir, "mail");
      const names = await readdir(folder).catch(() => []);
      return Promise.all(names.sort().map((name) => readFile(join(folder, name), "utf8")));
    },
  };
}

/** Fills in and sends the test payment page. */
export function payOnTestPage(
  browser: Browser,
  id: string,
  form: Record<string, string> = {},
): Promise<Response> {
  const address = { name: "Test Buyer", line1: "1 Test Street", city: "Testville", country: "US" };
  const fields = {
    action: "card",
    email: "buyer@example.com",
    card: "4242424242424242",
    ...address,
    ...form,
  };
  return browser.open(`/api/_test-payments/${id}`, { method: "POST", body: new URLSearchParams(fields) });
}
