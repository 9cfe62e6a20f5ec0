import { notify, notifyFailure } from "@/components/ui/toaster";
import { inSentence, listed, subjectOf } from "../wording";
import type { Draft } from "./draft/draft";
import type { Command, SaverEvents } from "./draft/saver";
import { isEmpty } from "./draft/values";

/** For the commands that do more than save: what they do to a document, and what to say when they have. */
const WORDING: Partial<Record<Command, { participle: string; success: string }>> = {
  publish: { participle: "published", success: "Published." },
  unpublish: { participle: "unpublished", success: "Unpublished." },
  discard: { participle: "reverted", success: "Changes discarded." },
  restore: { participle: "restored", success: "Restored." },
};

/** Tells the writer, in toasts, of what the bar and the fields do not show. */
export function reportsOf(draft: Draft, userId: number): SaverEvents {
  return {
    onNews(fields, { editorial: { updatedBy } }) {
      if (updatedBy.kind === "staff" && updatedBy.id === userId) return;
      const merged = fields.filter(({ name, hidden }) => !hidden && !(name in draft.getState().clashes));
      const labels = listed(merged.map(({ label }) => inSentence(label)));
      if (labels) notify({ title: `${updatedBy.name} has changed the ${labels}.` });
    },
    onDone(command) {
      const success = WORDING[command]?.success;
      const { entry } = draft.getState();
      if (success) notify({ title: success, about: entry ? subjectOf([entry]) : undefined });
    },
    onFailed(command, reason) {
      const refusals = Object.values(draft.getState().refusals);
      const { participle } = WORDING[command] ?? {};
      if (!participle && !isEmpty(refusals)) return;
      notifyFailure({
        title: `The ${inSentence(draft.type.label)} could not be ${participle ?? "saved"}.`,
        details: command === "publish" && refusals.length > 0 ? refusals : [reason],
      });
    },
  };
}
