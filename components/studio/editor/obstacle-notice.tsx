import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { inSentence } from "../wording";
import type { Command } from "./draft/saver";
import { isEmpty } from "./draft/values";
import type { Editor } from "./use-editor";

/** Says why the document is not saved, and offers a way on. */
export function ObstacleNotice({ editor }: { editor: Editor }): ReactNode {
  const { draft, saver, backups, type, obstacle, refusals, running, dirty } = editor;
  const what = inSentence(type.label);
  const kept = backups.isKept
    ? "Your changes are kept in this browser."
    : "Your changes are still here: keep this tab open.";
  const offer = (command: Command, label: string, variant?: "primary") => (
    <Button variant={variant} busy={running === command} onClick={() => saver.run(command)}>
      {label}
    </Button>
  );

  if (obstacle?.kind === "gone") {
    const actions = (
      <>
        {type.rights.create && offer("saveAsNew", `Save as a new ${what}`)}
        {type.rights.restore && offer("restore", dirty ? "Restore and save" : "Restore", "primary")}
      </>
    );
    return (
      <Notice tone="warning" title={`This ${what} was binned while you had it open.`} actions={actions}>
        {dirty && kept}
      </Notice>
    );
  }
  if (obstacle && dirty) {
    const isCutOff = obstacle.kind === "cut-off";
    return (
      <Notice
        tone="danger"
        title={`Not saved. ${isCutOff ? obstacle.reason : "Your sign-in has expired."}`}
        actions={offer("save", isCutOff ? "Try again" : "Sign in")}
      >
        {kept} {saver.autosaves && "They will be saved as soon as they can be."}
      </Notice>
    );
  }
  if (saver.autosaves || isEmpty(refusals)) return null;
  return (
    <Notice
      tone="danger"
      title={`Not saved. ${Object.values(refusals).join(" ")}`}
      actions={
        !isEmpty(draft.sendable) &&
        (editor.entry || type.drafts) &&
        offer("saveRest", "Save the other changes")
      }
    />
  );
}
