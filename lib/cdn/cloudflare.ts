import { z } from "zod";

export interface CloudflareSettings {
  zoneId: string;
  token: string;
  apiUrl: string;
  /** How long Cloudflare keeps an answer that no purge has reached. */
  cacheSeconds: number;
}

export interface Refusal {
  reason: string;
  /** How long Cloudflare asked us to stay away, if it did. */
  waitMs?: number | undefined;
}

export const TAGS_PER_PURGE = 100;
/** Shorter than the gap between purges, so that two never overlap. */
const TIMEOUT_MS = 10_000;

const envelope = z.object({
  success: z.boolean(),
  errors: z.array(z.object({ message: z.string() })).catch([]),
});

/** The header holds either seconds or a date. */
function waitIn(retryAfter: string | null, now: Date): number | undefined {
  if (retryAfter === null) return undefined;
  const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now.getTime();
  return Number.isNaN(wait) ? undefined : wait;
}

/** Answers nothing if Cloudflare has accepted the purge. */
export async function purgeTags(
  { apiUrl, zoneId, token }: CloudflareSettings,
  tags: readonly string[],
  now: () => Date,
): Promise<Refusal | undefined> {
  const response = await fetch(`${apiUrl}/zones/${zoneId}/purge_cache`, {
    method: "POST",
    headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
    body: JSON.stringify({ tags }),
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => undefined);
  if (!response) return { reason: "Cloudflare could not be reached." };

  const answer = envelope.safeParse(await response.json().catch(() => null)).data;
  if (response.ok && answer?.success) return undefined;
  const messages = (answer?.errors ?? [])
    .map(({ message }) => message.replaceAll(token, "[hidden]"))
    .join(" ");
  return {
    reason: `Cloudflare answered ${response.status}${messages ? `: ${messages}` : "."}`,
    waitMs: waitIn(response.headers.get("retry-after"), now()),
  };
}
