import {
  CmsError,
  invalid,
  isDictionary,
  type ContentType,
  type Context,
  type Dictionary,
  type Model,
} from "@/lib/cms";
import type { Call } from "../call";
import type { Operation, RestRequest } from "./context";
import { describeSchema, sampleQuery } from "./describe";
import { Reader } from "./reader";
import { buildSchema } from "./schema";
import { settingsWith, type GraphqlExtension } from "./settings";
import { FIELDS_PER_LEVEL, toStrapi4 } from "./v4";
import { createEndpoint } from "./yoga";

export interface GraphqlOptions {
  model: Model;
  extension: GraphqlExtension | undefined;
  /** The whole API, with a project's code in it. */
  fetch(request: Request, caller: { address?: string | undefined }): Promise<Response>;
}

/** How a face that is more careful than Strapi has mutations behave. */
type Care = Partial<Pick<Operation, "defaultStatus" | "mayPurge">>;

export class GraphqlService {
  private readonly schema;
  private readonly settings;
  private readonly endpoint;
  private olderEndpoint: ReturnType<typeof createEndpoint> | undefined;

  constructor(private readonly options: GraphqlOptions) {
    const { model, extension } = options;
    this.schema = extension?.schema ?? buildSchema(model);
    this.settings = settingsWith(extension?.settings);
    this.endpoint = createEndpoint(this.schema, this.settings);
  }

  /** Answers `request`, which is in GraphQL over HTTP, for whoever made `call`. */
  async answer(call: Call, request: Request, care: Care = {}): Promise<Response> {
    const operation: Operation = {
      ctx: call.var.ctx,
      reader: new Reader(),
      settings: this.settings,
      defaultStatus: "published",
      mayPurge: true,
      address: call.env.address ?? "",
      rest: (inner) => this.rest(call, inner),
      ...care,
    };
    const run = async (additions: Dictionary): Promise<Response> =>
      this.endpointFor(call).fetch(request, { ...additions, ...operation });
    return this.options.extension?.around(call, run) ?? run({});
  }

  describe(name: string | undefined): Dictionary {
    if (!this.settings.introspection) throw invalid("The project has switched introspection off.");
    return describeSchema(this.schema, name);
  }

  sampleQuery(ctx: Context, type: ContentType): string {
    return sampleQuery(this.schema, ctx, type);
  }

  private endpointFor({ env }: Call): ReturnType<typeof createEndpoint> {
    if (!env.asStrapi4) return this.endpoint;
    return (this.olderEndpoint ??= createEndpoint(
      toStrapi4(this.schema, this.options.model),
      this.settings,
      FIELDS_PER_LEVEL,
    ));
  }

  private async rest(call: Call, { method, path, body, asVisitor }: RestRequest): Promise<Dictionary | null> {
    const headers = new Headers(call.req.raw.headers);
    for (const name of ["content-length", "if-none-match", ...(asVisitor ? ["authorization", "cookie"] : [])])
      headers.delete(name);
    headers.set("content-type", "application/json");
    const request = new Request(new URL(path, call.req.url), { method, headers, body: JSON.stringify(body) });
    const response = await this.options.fetch(request, { address: call.env.address });
    const answer: unknown = await response.json().catch(() => null);
    if (response.ok) return answer as Dictionary | null;
    const error =
      isDictionary(answer) && isDictionary(answer.error) ? answer.error : { status: response.status };
    throw Object.assign(new CmsError("ApplicationError", response.statusText), error);
  }
}
