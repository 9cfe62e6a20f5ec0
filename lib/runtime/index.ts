import { headers } from "next/headers";
import { createClient, type Client } from "@/lib/client";
import { runtime } from "./handover";

export { setPageStatus } from "./page-status";
export { runtime };

function clientWith(credentials: Record<string, string>): Client {
  const { fetch, publicUrl } = runtime();
  return createClient({ baseUrl: publicUrl, fetch, headers: credentials });
}

/** The API as an anonymous reader sees it: pages built from it are the same for everyone. */
export function publicClient(): Client {
  return clientWith({});
}

/** The API with the credentials of whoever asked for this page. */
export async function visitorClient(): Promise<Client> {
  // Also without a cookie: a cached paywall would be shown to those who have paid.
  runtime().keepPrivate();
  const cookie = (await headers()).get("cookie");
  return clientWith(cookie ? { cookie } : {});
}
