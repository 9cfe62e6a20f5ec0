import { runtime } from "@/lib/runtime";

/** The request goes on unread, because Stripe's signature is over its exact bytes. */
export function POST(request: Request): Promise<Response> {
  return runtime().stripeWebhook(request);
}
