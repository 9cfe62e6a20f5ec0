import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { onTestFinished } from "vitest";
import type { Api } from "@/lib/api";
import { createApiToken, type Context } from "@/lib/cms";
import { ORIGIN, type Answer } from "./caller";

interface Assistant {
  client: Client;
  token: string;
  tools(): Promise<string[]>;
  /** Answers what the tool said. A refusal has `error`, `message` and perhaps `hint`. */
  call(name: string, args?: Record<string, unknown>): Promise<Answer["body"]>;
}

/** The SDK's own client, with a new token. */
export async function connectAssistant(
  { api, ctx }: { api: Pick<Api, "fetch">; ctx: Context },
  rights: { type: string; name?: string; allow?: string[] } = { type: "full-access" },
): Promise<Assistant> {
  const token = await createApiToken(ctx, { name: rights.type, ...rights });
  const client = new Client({ name: "tests", version: "1" });
  await client.connect(
    new StreamableHTTPClientTransport(new URL("/mcp", ORIGIN), {
      requestInit: { headers: { Authorization: `Bearer ${token}` } },
      fetch: (input, init) => api.fetch(new Request(input, init)),
    }),
  );
  onTestFinished(() => client.close());
  return {
    client,
    token,
    tools: async () => (await client.listTools()).tools.map(({ name }) => name),
    async call(name, args = {}) {
      const { content, isError = false } = await client.callTool({ name, arguments: args });
      const answer = JSON.parse(content[0]?.type === "text" ? content[0].text : "");
      if (isError !== (answer?.error !== undefined)) throw new Error(`${name} has the wrong isError.`);
      return answer;
    },
  };
}
