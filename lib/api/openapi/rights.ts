import { reachOf, type Action, type ContentType } from "@/lib/cms";
import type { Operation } from "./operation";
import type { Scope } from "./scope";

/** Leaves out a right to publish that covers only the document being created. */
export function hasRight({ ctx }: Scope, type: ContentType, action: Action): boolean {
  const reach = reachOf(ctx, type, action);
  return reach === "all" || reach === "own";
}

/** Each right's operations are made only if the caller has it, so that no schema of theirs is named otherwise. */
export function allowed(
  scope: Scope,
  type: ContentType,
  byRight: Partial<Record<Action, () => Operation[]>>,
): Operation[] {
  return Object.entries(byRight).flatMap(([action, make]) =>
    hasRight(scope, type, action as Action) ? make() : [],
  );
}
