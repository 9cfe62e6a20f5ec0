import { z } from "zod";
import { FetchError, invalidFields, parseForm, type Context } from "@/lib/cms";
import { eventNames, isOrderEvent } from "./events";
import { readers, type Webhook } from "./store";

const MAX_HEADERS = 20;
const RESERVED_HEADER =
  /^(host|connection|upgrade|expect|te|trailer|transfer-encoding|content-(length|type|encoding)|x-strapi-event|webhook-(id|timestamp|signature)|__proto__)$/i;

const NAME = "A webhook needs a name of at most 100 characters.";
const URL_FORM = "The address must start with http:// or https://, and have at most 2000 characters.";

const fields = z.strictObject({
  name: z
    .string(NAME)
    .trim()
    .regex(/^\P{Cc}{1,100}$/u, NAME),
  url: z.url({ protocol: /^https?$/, normalize: true, error: URL_FORM }).max(2000, URL_FORM),
  events: z
    .array(z.enum(eventNames, `The events are ${eventNames.join(", ")}.`), "Choose at least one event.")
    .min(1, "Choose at least one event."),
  readsAs: z.enum(readers, `readsAs is ${readers.join(" or ")}.`),
  /** Null keeps the value that a header has, since nobody is shown it again. */
  headers: z.record(
    z.string(),
    z.string().trim().nullable(),
    "headers must be an object of names and values.",
  ),
  enabled: z.boolean("enabled is true or false."),
});

export type WebhookForm = Pick<Webhook, keyof typeof fields.shape>;

const NEW: Omit<WebhookForm, "name" | "url" | "events"> = {
  readsAs: "read-only",
  headers: {},
  enabled: true,
};

function refuse(field: keyof WebhookForm, message: string): never {
  throw invalidFields([{ path: [field], message }]);
}

function checkedHeaders(
  given: Record<string, string | null>,
  stored: Record<string, string>,
): Record<string, string> {
  const entries = Object.entries(given);
  if (entries.length > MAX_HEADERS) refuse("headers", `A webhook has at most ${MAX_HEADERS} headers.`);
  return Object.fromEntries(
    entries.map(([name, typed]) => {
      const value = typed ?? (Object.hasOwn(stored, name) ? stored[name] : undefined);
      if (!/^[\w.-]{1,100}$/.test(name))
        refuse("headers", "A header's name has only letters, digits and dashes.");
      if (RESERVED_HEADER.test(name)) refuse("headers", `Masthead sets the header ${name} itself.`);
      if (!value || !/^[ -~]{1,4000}$/.test(value))
        refuse("headers", `The header ${name} needs a value: one line of at most 4000 ASCII characters.`);
      return [name, value];
    }),
  );
}

/** Says now what every delivery would say later. A name that does not resolve yet may be about to. */
async function refusePrivate(ctx: Context, url: string): Promise<void> {
  await ctx.fetcher.check(url).catch((error: unknown) => {
    if (!(error instanceof FetchError)) throw error;
    if (error.reason !== "unreachable") refuse("url", error.message);
  });
}

/** The webhook that `input` makes of `current`, or a new one. It may look up a name, so call it outside a transaction. */
export async function readWebhookForm(ctx: Context, input: object, current?: Webhook): Promise<WebhookForm> {
  const before = current ? z.object(fields.shape).parse(current) : NEW;
  const form = parseForm(fields, { ...before, ...input });
  if (form.readsAs === "public" && form.events.some(isOrderEvent))
    refuse("events", "Orders are never public. Give them a webhook that reads as a token.");
  if (form.url !== current?.url) await refusePrivate(ctx, form.url);
  return {
    ...form,
    events: eventNames.filter((name) => form.events.includes(name)),
    headers: checkedHeaders(form.headers, current?.headers ?? {}),
  };
}
