import { FetchError, type Context } from "@/lib/cms";
import type { Attempt, WholeDelivery } from "./log";
import { signatureHeaders } from "./signature";
import { defaultHeadersOf } from "./state";
import type { Webhook } from "./store";

const TIMEOUT_MS = 10_000;
const MAX_ANSWER_BYTES = 2 ** 20;
const KEPT_CHARACTERS = 1000;
// Well past what is kept, so that a secret which straddles the cut is still found whole.
const READ_BYTES = 16_000;
const SEALED =
  "ENCRYPTION_KEY lacks the key to this webhook’s secrets. Add that key, or make the webhook again.";

/** The status alone decides, so an answer that breaks off or is too large is no failure. */
async function startOf(body: AsyncIterable<Buffer>): Promise<string> {
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of body) if ((start = Buffer.concat([start, chunk])).length > READ_BYTES) break;
  } catch (error) {
    if (!(error instanceof FetchError)) throw error;
  }
  return start.toString();
}

/** Some receivers answer with the request's own headers. */
function withoutSecrets(text: string, values: readonly string[]): string {
  const secrets = values.flatMap((value) => [value, ...value.split(" ")]).filter(({ length }) => length >= 8);
  return secrets
    .reduce((rest, secret) => rest.replaceAll(secret, "[hidden]"), text)
    .slice(0, KEPT_CHARACTERS);
}

function faultOf(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  const isRedirect = status >= 300 && status < 400;
  return `The receiver answered ${status}.${isRedirect ? " Redirects are not followed: give the final address." : ""}`;
}

/** Makes one attempt, and says how it went. */
export async function post(
  ctx: Context,
  webhook: Webhook,
  { messageId, event, body }: WholeDelivery,
  signal?: AbortSignal,
): Promise<Attempt> {
  const [now, started] = [ctx.now(), performance.now()];
  if (webhook.secrets.length === 0)
    return { at: now.toISOString(), milliseconds: 0, status: null, response: "", error: SEALED };
  const own = { ...defaultHeadersOf(ctx), ...webhook.headers };
  const headers = {
    ...own,
    "Content-Type": "application/json",
    "X-Strapi-Event": event,
    ...signatureHeaders(webhook.secrets, messageId, body, now),
  };
  const options = { post: { headers, body }, timeoutMs: TIMEOUT_MS, maxBytes: MAX_ANSWER_BYTES, signal };
  const outcome = await ctx.fetcher
    .fetch(webhook.url, options, async ({ status, body: answer }) => ({
      status,
      response: withoutSecrets(await startOf(answer), [...Object.values(own), ...webhook.secrets]),
      error: faultOf(status),
    }))
    .catch((error: unknown) => {
      if (!(error instanceof FetchError)) throw error;
      return { status: null, response: "", error: error.message };
    });
  return { at: now.toISOString(), milliseconds: Math.round(performance.now() - started), ...outcome };
}
