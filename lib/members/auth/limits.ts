import { countAttempt, type Context, type RateLimit } from "@/lib/cms";
import { optionsOf } from "../state";

/** Each counts by the name that was typed, so an unknown account is limited just as a real one is. */
export const perAccount = {
  signIn: { name: "failed member sign-ins to one account", attempts: 10, seconds: 300 },
  passwordChange: { name: "failed password changes for one account", attempts: 10, seconds: 300 },
  registration: { name: "registrations of one email address", attempts: 10, seconds: 300 },
  mail: { name: "mails to one account", attempts: 10, seconds: 900 },
} satisfies Record<string, RateLimit>;

export async function limitAccount(ctx: Context, limit: RateLimit, account: string): Promise<void> {
  if (optionsOf(ctx).ratelimit.enabled) await countAttempt(ctx, limit, account);
}

/** `what` completes "at most 100 … from one address". */
export async function limitAddress(ctx: Context, what: string, address: string): Promise<void> {
  const { enabled, max, interval } = optionsOf(ctx).ratelimit;
  const limit = { name: `${what} from one address`, attempts: max, seconds: Math.round(interval / 1000) };
  if (enabled) await countAttempt(ctx, limit, address);
}
