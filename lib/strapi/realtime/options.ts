import { z } from "zod";
import type { RealtimeOptions } from "@/lib/api/realtime";
import { CONTENT_ACTIONS } from "@/lib/api/realtime/messages";
import { isDictionary, SetupError } from "@/lib/cms";
import type { App, Callable } from "../app";

const SECRET_NAMES = [
  "password",
  "salt",
  "hash",
  "token",
  "secret",
  "apikey",
  "api_key",
  "privatekey",
  "private_key",
];

const callable = z.custom<Callable>((value) => typeof value === "function", "must be a function");

const format = z.object({
  contentTypes: z
    .array(
      z.preprocess(
        (entry) => (typeof entry === "string" ? { uid: entry } : entry),
        z.object({
          uid: z.string(),
          actions: z.array(z.enum(CONTENT_ACTIONS)).optional(),
          populate: z.unknown().optional(),
        }),
      ),
    )
    .optional(),
  sensitiveFields: z.array(z.string()).default([]),
  socket: z.object({ serverOptions: z.looseObject({}).optional() }).optional(),
  events: z.array(z.object({ name: z.string(), handler: callable })).default([]),
  hooks: z.object({ init: callable.optional() }).optional(),
});

type IoConfig = z.infer<typeof format>;

/** What `config/plugins` says under `io`. */
export function ioConfigOf({ config, contentTypes }: App): IoConfig {
  const isOff = config.get("plugins.io.enabled") === false || config.get("plugins.io") === false;
  const { data, error } = format.safeParse(
    isOff ? { contentTypes: [] } : config.get("plugins.io.config", {}),
  );
  if (error) throw new SetupError(`config/plugins: io.config is not valid.\n${z.prettifyError(error)}`);
  const unknown = data.contentTypes?.find(({ uid }) => !uid.startsWith("api::") || !(uid in contentTypes));
  if (unknown)
    throw new SetupError(`config/plugins: io names ${unknown.uid}, which is not a type with routes.`);
  return data;
}

/** Leaves out, at any depth, each key that holds one of these names in any case. */
function without(names: readonly string[], value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => without(names, item));
  if (!isDictionary(value) || value instanceof Date || ArrayBuffer.isView(value)) return value;
  const kept = Object.entries(value).filter(
    ([key]) => !names.some((name) => key.toLowerCase().includes(name)),
  );
  return Object.fromEntries(kept.map(([key, inner]) => [key, without(names, inner)]));
}

export function redactor({ sensitiveFields }: IoConfig): (payload: unknown) => unknown {
  const names = [...SECRET_NAMES, ...sensitiveFields.map((name) => name.toLowerCase())];
  return (payload) => without(names, payload);
}

export function realtimeOptionsOf(app: App): RealtimeOptions {
  const config = ioConfigOf(app);
  return {
    types: config.contentTypes?.map((type) => ({
      ...type,
      populate: type.populate === true ? "*" : type.populate,
    })),
    serverOptions: config.socket?.serverOptions,
    ...(app.config.get("plugins.io") !== undefined && { redact: redactor(config) }),
  };
}
