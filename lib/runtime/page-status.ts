import { AsyncLocalStorage } from "node:async_hooks";

interface Answer {
  statusCode: number;
}

// Next.js bundles its own copy of this module, so a module variable would not be shared.
const KEY = Symbol.for("masthead.answer");
const answers = ((globalThis as { [KEY]?: AsyncLocalStorage<Answer> })[KEY] ??= new AsyncLocalStorage());

/** Lets whatever `render` calls set the status of `answer`. */
export function whileAnswering<T>(answer: Answer, render: () => T): T {
  return answers.run(answer, render);
}

/** Sets the status of the page that is being rendered, which Next.js itself offers no way to do. */
export function setPageStatus(status: number): void {
  const answer = answers.getStore();
  if (answer) answer.statusCode = status;
}
