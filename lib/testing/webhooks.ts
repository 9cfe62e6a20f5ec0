import { Webhook } from "standardwebhooks";
import { eventNames } from "@/lib/webhooks/events";
import type { Answer, Caller } from "./caller";
import type { TestSite } from "./index";
import { startReceiver, type Receiver } from "./receiver";

export const WEBHOOKS = "/api/_staff/webhooks";
/** The setting with which a site may reach its test's mocks. */
export const LOOPBACK = { ALLOWED_PRIVATE_HOSTS: "127.0.0.1" };

export interface TestWebhook {
  /** Its route. */
  path: string;
  secret: string;
  receiver: Receiver;
  /** Delivers what is due, and answers the bodies that are new since the last call. Each signature is verified. */
  heard(): Promise<Answer["body"][]>;
}

/** A webhook for every event that its reader may have, and its receiver. */
export async function addWebhook(
  { ctx }: TestSite,
  admin: Caller,
  form: { readsAs?: string; events?: string[]; headers?: object } = {},
): Promise<TestWebhook> {
  const receiver = await startReceiver();
  const events = eventNames.filter((name) => form.readsAs !== "public" || !name.startsWith("order."));
  const body = { name: "Builds", url: `${receiver.url}/hidden-path`, events, ...form };
  const { data, error } = await admin.send("POST", WEBHOOKS, { body });
  if (error) throw new Error(error.message);
  return {
    path: `${WEBHOOKS}/${data.id}`,
    secret: data.secret,
    receiver,
    async heard() {
      await ctx.outbox.deliverDue();
      return receiver.requests
        .splice(0)
        .map(({ text, headers }) => new Webhook(data.secret).verify(text, headers));
    },
  };
}
