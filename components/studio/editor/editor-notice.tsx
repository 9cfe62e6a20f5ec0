import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { notify } from "@/components/ui/toaster";
import type { Article } from "@/lib/client";
import { listed } from "../wording";
import { changesTo, fieldsOf, LABELS, valuesOf } from "./article-values";
import type { Editor } from "./use-editor";

const TEXT_FIELDS = ["name", "slug", "excerpt", "content"] as const;

/** Shows `version` in place of the unsaved changes, which Undo brings back. */
function dropChanges({ draft, clearObstacle }: Editor, version: Article) {
  const { edits, revision } = draft.getState();
  const hadChanges = fieldsOf(draft.changes).length > 0;
  draft.adopt(version, edits);
  clearObstacle();
  if (!hadChanges) return;
  notify({
    title: "Unsaved changes dropped.",
    action: { label: "Undo", run: () => draft.edit(edits, revision) },
  });
}

function Conflict({ editor, theirs }: { editor: Editor; theirs: Article }) {
  const mine = changesTo(theirs, editor.changes);
  const fields = listed(fieldsOf(mine).map((field) => LABELS[field].toLowerCase()));
  const theirValues = valuesOf(theirs);

  function keepMine() {
    const { draft } = editor;
    const { changes } = draft;
    draft.adopt(theirs, draft.getState().edits);
    draft.edit(changes);
    void editor.run("save");
  }

  return (
    <Notice
      tone="warning"
      title={`${theirs.editorial?.updatedBy.name ?? "Someone"} saved this article while you had it open.`}
      actions={
        <>
          <Button onClick={() => dropChanges(editor, theirs)}>Load their version</Button>
          {fields && (
            <Button variant="primary" onClick={keepMine}>
              Save mine over it
            </Button>
          )}
        </>
      }
    >
      {fields
        ? `Your text is still here. Saving it replaces their ${fields}, and keeps the rest of their version.`
        : "Look at their version before you go on."}
      {TEXT_FIELDS.filter((field) => field in mine).map((field) => (
        <details key={field} className="mt-1">
          <summary className="cursor-pointer py-0.5 font-medium">Their {field}</summary>
          <textarea
            readOnly
            aria-label={`Their ${field}`}
            value={theirValues[field]}
            className="mt-1 field-sizing-content max-h-48 w-full rounded-lg bg-surface p-2"
          />
        </details>
      ))}
    </Notice>
  );
}

/** Says why the article is not saved, and offers a way on. */
export function EditorNotice({ editor, recovered }: { editor: Editor; recovered: boolean }): ReactNode {
  const { obstacle, running, run } = editor;
  if (obstacle?.kind === "conflict") return <Conflict editor={editor} theirs={obstacle.theirs} />;
  if (obstacle?.kind === "gone") {
    const actions = (
      <>
        <Button busy={running === "saveAsNew"} onClick={() => run("saveAsNew")}>
          Save as a new article
        </Button>
        <Button variant="primary" busy={running === "restore"} onClick={() => run("restore")}>
          Restore and save
        </Button>
      </>
    );
    return (
      <Notice tone="warning" title="This article was binned while you had it open." actions={actions}>
        Your text is still here.
      </Notice>
    );
  }
  if (obstacle) {
    const retry = (
      <Button busy={running !== undefined} onClick={() => run(obstacle.command)}>
        Try again
      </Button>
    );
    return (
      <Notice tone="danger" title={`Not saved. ${obstacle.reason}`} actions={retry}>
        Your text is still here.
      </Notice>
    );
  }
  if (!recovered) return null;
  return (
    <Notice
      tone="accent"
      title="Your unsaved changes from last time are back."
      actions={<Button onClick={() => dropChanges(editor, editor.saved)}>Drop them</Button>}
    >
      They were kept in this browser. Save the draft to keep them for good.
    </Notice>
  );
}
