import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";

interface Rendering {
  answers: AsyncLocalStorage<ServerResponse>;
  scriptless: WeakSet<ServerResponse>;
}

// Next.js bundles its own copy of this module, so a module variable would not be shared.
const KEY = Symbol.for("masthead.answer");
const { answers, scriptless } = ((globalThis as { [KEY]?: Rendering })[KEY] ??= {
  answers: new AsyncLocalStorage(),
  scriptless: new WeakSet(),
});

/** Lets whatever `render` calls set the status of `answer`. */
export function whileAnswering<T>(answer: ServerResponse, render: () => T): T {
  return answers.run(answer, render);
}

/** The answer to the page that is being rendered. */
export function pageAnswer(): ServerResponse | undefined {
  return answers.getStore();
}

/** Sets the status of the page that is being rendered, which Next.js itself offers no way to do. The worst stands. */
export function setPageStatus(status: number): void {
  const answer = pageAnswer();
  if (answer) answer.statusCode = Math.max(answer.statusCode, status);
}

/** Makes the page a 500, and logs the first of its failures. Answers the id that the log has it under. */
export function failPage(error: unknown): string | undefined {
  const answer = pageAnswer();
  if (answer?.statusCode !== 500) console.error(error);
  setPageStatus(500);
  return answer?.getHeader("x-request-id")?.toString();
}

/** Sends the page without React and the router, which only a client component needs. */
export function dropScripts(): void {
  const answer = pageAnswer();
  if (answer) scriptless.add(answer);
}

/** A page that has failed keeps its scripts: Next.js draws its own error page with them. */
export function dropsScripts(answer: ServerResponse): boolean {
  return scriptless.has(answer) && answer.statusCode < 500;
}
