import type { CallToolResult } from "@modelcontextprotocol/server";
import {
  countAttempt,
  invalid,
  isNestedDeeperThan,
  limits,
  recordAudit,
  type Dictionary,
  type RateLimit,
} from "@/lib/cms";
import { errorBody } from "../error-response";
import { adviceOn, argumentsRefusal } from "./advice";
import { forTheLog } from "./for-the-log";
import type { Desk, Tool } from "./tool";

const CALLS: RateLimit = { name: "tool calls by one token", attempts: 120, seconds: 60 };
const LONGEST_ANSWER = 400_000;

async function run(desk: Desk, offered: readonly Tool[], name: string, given: Dictionary): Promise<string> {
  const tool = offered.find((one) => one.name === name);
  if (!tool)
    throw invalid(`This token has no tool ${name}. It has ${offered.map((one) => one.name).join(", ")}.`);
  if (isNestedDeeperThan(given, limits.valueDepth))
    throw invalid(`Arguments are nested at most ${limits.valueDepth} deep.`);
  const parsed = tool.input.safeParse(given);
  if (!parsed.success) throw argumentsRefusal(tool, parsed.error);
  const text = JSON.stringify((await tool.run(desk, parsed.data)) ?? null);
  if (text.length <= LONGEST_ANSWER) return text;
  const tooLong = `The answer is over ${LONGEST_ANSWER} characters. Ask for fewer fields, less populate or a smaller page.`;
  // An error would have the caller make its change again.
  if (tool.effect === "reads") throw invalid(tooLong);
  return JSON.stringify({ done: true, note: tooLong });
}

/** A call is logged before it runs, so that none escapes the log. A refusal is an answer that the model can read. */
export async function callTool(
  desk: Desk,
  offered: readonly Tool[],
  name: string,
  given: Dictionary,
): Promise<CallToolResult> {
  const { ctx } = desk;
  try {
    await ctx.transaction(async (tx) => {
      await countAttempt(tx, CALLS, String(tx.actor.id));
      await recordAudit(tx, { action: "mcp.call", subject: name, details: forTheLog(given) });
    });
    return { content: [{ type: "text", text: await run(desk, offered, name, given) }] };
  } catch (thrown) {
    const { error } = errorBody(thrown);
    // Only its name: a message may quote what was sent.
    if (error.name !== "RateLimitError")
      await recordAudit(ctx, {
        action: "mcp.call-failed",
        subject: name,
        details: { error: error.name },
      }).catch(console.error);
    const text = JSON.stringify({
      error: error.name,
      message: error.message,
      ...adviceOn(ctx, error, given),
    });
    return { isError: true, content: [{ type: "text", text }] };
  }
}
