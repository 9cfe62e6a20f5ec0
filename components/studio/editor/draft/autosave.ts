import type { Draft } from "./draft";
import type { Saver } from "./saver";
import { isEmpty } from "./values";

const PAUSE_MS = 800;
const LONGEST_WAIT_MS = 5000;
const RETRY_MS = 4000;

/** Saves at each pause in typing, and every few seconds if there is none. Answers how to stop. */
export function startAutosave(draft: Draft, saver: Saver): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waitingSince: number | undefined;
  let seen = draft.getState();

  function save() {
    waitingSince = undefined;
    // These wait for the writer: trying again would only open the same dialog under their hands.
    const kind = saver.getState().obstacle?.kind;
    if (kind === "gone" || kind === "signed-out") return;
    if (saver.autosaves && (kind || !isEmpty(draft.sendable))) void saver.run("autosave");
  }

  function saveIn(delay: number) {
    clearTimeout(timer);
    timer = setTimeout(save, delay);
  }

  const stops = [
    draft.subscribe(() => {
      const [before, now] = [seen, (seen = draft.getState())];
      const isEdited = Object.keys(now.edits).some((name) => now.edits[name] !== before.edits[name]);
      const isUnblocked = Object.keys(before.clashes).some((name) => !(name in now.clashes));
      if (!isEdited && !isUnblocked && (before.entry || !now.entry)) return;
      waitingSince ??= Date.now();
      saveIn(Math.min(PAUSE_MS, waitingSince + LONGEST_WAIT_MS - Date.now()));
    }),
    saver.subscribe(() => {
      const { running, obstacle } = saver.getState();
      if (!running && obstacle?.kind === "cut-off") saveIn(RETRY_MS);
    }),
  ];
  return () => {
    clearTimeout(timer);
    stops.forEach((stop) => stop());
  };
}
