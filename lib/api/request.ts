import qs from "qs";
import { CmsError, invalid, invalidKey, isDictionary, limits, type Dictionary, type Params } from "@/lib/cms";
import type { Call } from "./call";
import { parsePlainQuery } from "./plain-query";

const MAX_PARAMETERS = 5 * limits.queryListItems;

const queryFormat: qs.IParseOptions = {
  depth: limits.queryDepth,
  strictDepth: true,
  arrayLimit: limits.queryListItems,
  parameterLimit: MAX_PARAMETERS,
  throwOnLimitExceeded: true,
  strictNullHandling: true,
  // `$in[]` is an empty list, which matches nothing.
  allowEmptyArrays: true,
  // Otherwise qs drops keys such as `constructor`, and with them a filter.
  plainObjects: true,
  decoder(encoded, decode, charset, part) {
    const text = decode(encoded, decode, charset);
    if (part === "key" && text.includes("__proto__")) throw invalidKey("__proto__", "the query");
    return text;
  },
};

const bodies = new WeakMap<Request, Dictionary>();

export function parseQueryString(text: string): Params {
  try {
    return parsePlainQuery(text) ?? qs.parse(text, queryFormat);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const { queryDepth, queryListItems } = limits;
    throw invalid(
      `A query has at most ${queryDepth} levels, ${queryListItems} items in a list and ${MAX_PARAMETERS} parameters.`,
    );
  }
}

/** A request's address is whole and in its normal form already, so it need not be parsed again. */
export function pathOf({ url }: Request): string {
  return /^[^/]*\/\/[^/]*([^?#]*)/.exec(url)?.[1] ?? "/";
}

export function queryOf({ req: { url }, env }: Call): Params {
  const start = url.indexOf("?");
  return env.query ?? (start < 0 ? {} : parseQueryString(url.slice(start + 1)));
}

async function readText({ req }: Call): Promise<string> {
  const tooLarge = (): CmsError =>
    new CmsError("PayloadTooLargeError", `A JSON body is at most ${limits.jsonBodyBytes / 1024 / 1024} MB.`);
  const declared = req.header("content-length");
  if (Number(declared) > limits.jsonBodyBytes) throw tooLarge();
  if (declared !== undefined) return req.text();

  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (req.raw.body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > limits.jsonBodyBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

export function textOf(call: Call): Promise<string> {
  return readText(call).catch((error: unknown) => {
    // A caller who hangs up is no fault of ours, and is not worth a line in the log.
    throw Object(error).code === "ECONNRESET" || call.req.raw.signal.aborted
      ? invalid("The body was cut off.")
      : error;
  });
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalid(`${what} is not valid JSON: ${(error as Error).message}`);
  }
}

/** An empty body counts as an empty object. */
export async function bodyOf(call: Call): Promise<Dictionary> {
  const text = await textOf(call);
  const body = text.trim() === "" ? {} : parseJson(text, "The body");
  if (!isDictionary(body)) throw invalid("The body must be a JSON object.");
  bodies.set(call.req.raw, body);
  return body;
}

/** What `bodyOf` gave for this request, if it has been asked. */
export function bodyAlreadyRead({ req }: Call): Dictionary | undefined {
  return bodies.get(req.raw);
}

export function paramOf(call: Call, name: string): string {
  const value = call.req.param(name) ?? "";
  if (value.includes("\0")) throw invalid(`${name} holds a character that no id has.`);
  return value;
}
