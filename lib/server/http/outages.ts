import type { ServerResponse } from "node:http";
import onHeaders from "on-headers";
import type { Api } from "@/lib/api";
import { errorBody } from "@/lib/api/error-response";
import { pageAnswer } from "@/lib/runtime/page-status";

const PLAIN = { "Content-Type": "text/plain; charset=utf-8", "Cache-Control": "no-store" };
const LATER = { "Retry-After": "5" };

export function answerHealth(response: ServerResponse, trouble: string | undefined): void {
  if (trouble) response.writeHead(503, { ...PLAIN, ...LATER }).end(trouble);
  else response.writeHead(204, { "Cache-Control": "no-store" }).end();
}

/** For what was thrown before the API or Next.js had the request. */
export function answerFailure(response: ServerResponse, error: unknown): void {
  const { status, message } = errorBody(error).error;
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { ...PLAIN, ...(status === 503 && LATER) }).end(message);
}

/** Next.js answers 500 for any page that fails. One that failed on a 503 from the API is a 503 too. */
export function passingOnOutages(fetch: Api["fetch"]): Api["fetch"] {
  return async (...call) => {
    const answer = await fetch(...call);
    const page = answer.status === 503 && pageAnswer();
    if (page)
      onHeaders(page, () => {
        if (page.statusCode === 500) page.setHeader("Retry-After", LATER["Retry-After"]).statusCode = 503;
      });
    return answer;
  };
}
