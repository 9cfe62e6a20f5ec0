import type { ContentType, Dictionary, Params } from "@/lib/cms";
import type { Call } from "../call";
import type { Relay, Reply } from "./relay";

/** What differs between the REST APIs of Strapi 3 and 4. */
export interface Edition {
  /** What a front end adds to its base address. */
  base: string;
  /** What stands for `/api`. */
  api: string;
  /** Sent with a request that is passed on as it came. */
  headers: Record<string, string>;
  /** The query in today's words, with the `populate` that the edition implies. */
  paramsOf(type: ContentType, query: Params): Params;
  /** The values that a write's body holds, in today's words. */
  valuesIn(type: ContentType, body: Dictionary): unknown;
  /** Asks for a list, at `path`. */
  list(relay: Relay, type: ContentType, path: string, params: Params): Promise<Reply>;
  /** The body of an answer whose `data` is an entry or a list of them. */
  bodyOf(type: ContentType, answer: Dictionary): unknown;
  refusal(response: Response, call: Call): Promise<Response>;
}
