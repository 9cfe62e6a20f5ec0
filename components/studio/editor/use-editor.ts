import { useRouter } from "next/navigation";
import { useRef, useState, useSyncExternalStore } from "react";
import { notify, notifyFailure } from "@/components/ui/toaster";
import type { Article } from "@/lib/client";
import { api, failedWith, fieldErrorsOf, reasonFor } from "../api";
import { articlePath } from "../articles/article-query";
import { isCutOff } from "../batch";
import { ArticleDraft } from "./article-draft";
import { changesTo, fieldsOf, LABELS, valuesOf, type ArticleValues, type Edits } from "./article-values";

const COMMANDS = {
  save: { run: (draft) => draft.save(), failure: "saved" },
  publish: { run: (draft) => draft.save("published"), failure: "published", success: "Published." },
  unpublish: { run: (draft) => draft.unpublish(), failure: "unpublished", success: "Unpublished." },
  discard: { run: (draft) => draft.discard(), failure: "reverted", success: "Changes discarded." },
  restore: { run: (draft) => draft.restoreAndSave(), failure: "restored", success: "Restored and saved." },
  saveAsNew: { run: (draft) => draft.saveAsNew(), failure: "saved", success: "Saved as a new article." },
} satisfies Record<
  string,
  { run: (draft: ArticleDraft) => Promise<void>; failure: string; success?: string }
>;

export type Command = keyof typeof COMMANDS;

/** What stands in the way of saving, and stays on the screen until the writer has dealt with it. */
export type Obstacle =
  | { kind: "conflict"; theirs: Article }
  | { kind: "gone" }
  | { kind: "cut-off"; reason: string; command: Command };

export interface Editor {
  draft: ArticleDraft;
  saved: Article;
  values: ArticleValues;
  changes: Edits;
  dirty: boolean;
  errors: Record<string, string>;
  running: Command | undefined;
  obstacle: Obstacle | undefined;
  edit: (edits: Edits) => void;
  /** Waits for earlier commands, so a writer never conflicts with themselves. Answers whether it worked. */
  run: (command: Command) => Promise<boolean>;
  clearObstacle: () => void;
}

async function obstacleOf(
  error: unknown,
  draft: ArticleDraft,
  command: Command,
): Promise<Obstacle | undefined> {
  if (isCutOff(error)) return { kind: "cut-off", reason: reasonFor(error), command };
  if (failedWith(error, 404) && command !== "restore") return { kind: "gone" };
  if (!failedWith(error, 412)) return undefined;
  return draft.latest().then(
    (theirs) => (theirs ? { kind: "conflict", theirs } : { kind: "gone" }),
    (next: unknown) => obstacleOf(next, draft, command),
  );
}

export function useEditor(article: Article): Editor {
  const router = useRouter();
  const [draft] = useState(() => new ArticleDraft(api, article));
  const { saved, edits } = useSyncExternalStore(draft.subscribe, draft.getState, draft.getState);
  const [errors, setErrors] = useState<Record<string, string>>({});
  const [running, setRunning] = useState<Command>();
  const [obstacle, setObstacle] = useState<Obstacle>();
  const queue = useRef(Promise.resolve(true));

  async function explain(error: unknown, command: Command) {
    const found = await obstacleOf(error, draft, command);
    if (found) return setObstacle(found);
    setObstacle((earlier) => (earlier?.kind === "gone" ? earlier : undefined));
    const refused = fieldErrorsOf(error);
    setErrors(refused);
    if (Object.keys(refused).some((field) => field in LABELS)) return;
    notifyFailure({
      title: `The article could not be ${COMMANDS[command].failure}.`,
      details: [reasonFor(error)],
    });
  }

  async function execute(command: Command) {
    const plan = COMMANDS[command];
    setRunning(command);
    setErrors({});
    try {
      const before = draft.getState().saved;
      await plan.run(draft);
      const after = draft.getState().saved;
      setObstacle(undefined);
      if ("success" in plan) notify({ title: plan.success });
      if (after.documentId !== before.documentId) router.replace(articlePath(after));
      if (after !== before || command === "restore") router.refresh();
      return true;
    } catch (error) {
      await explain(error, command);
      return false;
    } finally {
      setRunning(undefined);
    }
  }

  const changes = changesTo(saved, edits);
  return {
    draft,
    saved,
    values: { ...valuesOf(saved), ...edits },
    changes,
    dirty: fieldsOf(changes).length > 0,
    errors,
    running,
    obstacle,
    edit: (change) => draft.edit(change),
    run: (command) => (queue.current = queue.current.then(() => execute(command))),
    clearObstacle: () => setObstacle(undefined),
  };
}
