import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";

// Next.js bundles its own copy of this module, so a module variable would not be shared.
const KEY = Symbol.for("masthead.answer");
const answers = ((globalThis as { [KEY]?: AsyncLocalStorage<ServerResponse> })[KEY] ??=
  new AsyncLocalStorage());

/** Lets whatever `render` calls set the status of `answer`. */
export function whileAnswering<T>(answer: ServerResponse, render: () => T): T {
  return answers.run(answer, render);
}

/** The answer to the page that is being rendered. */
export function pageAnswer(): ServerResponse | undefined {
  return answers.getStore();
}

/** Sets the status of the page that is being rendered, which Next.js itself offers no way to do. */
export function setPageStatus(status: number): void {
  const answer = pageAnswer();
  if (answer) answer.statusCode = status;
}
