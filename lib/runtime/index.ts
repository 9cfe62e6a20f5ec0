import { headers } from "next/headers";
import { createClient, type Client } from "@/lib/client";
import { runtime } from "./handover";
import { pageAnswer } from "./page-status";

export { dropScripts, failPage, setPageStatus } from "./page-status";
export { runtime };

function clientWith(credentials: Record<string, string>, address?: string): Client {
  const { fetch, publicUrl } = runtime();
  return createClient({
    baseUrl: publicUrl,
    fetch: (request) => fetch(request, { address }),
    headers: credentials,
  });
}

/** The API as an anonymous reader sees it: pages built from it are the same for everyone. */
export function publicClient(): Client {
  return clientWith({});
}

/** The API with the credentials of whoever asked for this page. */
export async function visitorClient(): Promise<Client> {
  // Also without a cookie: a cached paywall would be shown to those who have paid.
  runtime().keepPrivate();
  const given = await headers();
  const cookie = given.get("cookie");
  // The server has cut this header down to the one address that it believes, or Next.js has made it.
  return clientWith(cookie ? { cookie } : {}, given.get("x-forwarded-for") ?? undefined);
}

/** Marks an inline script as the page's own, so that its content security policy allows it. */
export async function scriptNonce(): Promise<string | undefined> {
  return /'nonce-(\w+)'/.exec((await headers()).get("content-security-policy") ?? "")?.[1];
}

/** The language of the page that is being rendered. The studio is in English, whatever the content is in. */
export function pageLanguage(): string {
  return /^\/admin([/?]|$)/.test(pageAnswer()?.req.url ?? "") ? "en" : runtime().locale;
}
