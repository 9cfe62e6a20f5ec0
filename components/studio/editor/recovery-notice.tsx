import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import { notify } from "@/components/ui/toaster";
import { TwoVersions } from "../edits/two-versions";
import { inSentence, listed } from "../wording";
import { describeValue } from "./draft/describe-value";
import { forgetBackup, type Backup } from "./draft/stored-backups";
import type { Editor } from "./use-editor";

/** Offers back what earlier visits could not save. It reads the browser's storage, so mount it once hydrated. */
export function RecoveryNotice({ editor }: { editor: Editor }): ReactNode {
  const { draft, backups, type, values } = editor;
  const [[backup, ...older], setFound] = useState(() => backups.find());
  if (!backup) return null;
  const fields = type.fields.filter(({ name }) => name in backup.edits);

  function settle(settled: Backup, restores: boolean) {
    if (restores) draft.recover(settled, settled.keys);
    forgetBackup(settled);
    setFound(older);
  }

  function discard(discarded: Backup) {
    settle(discarded, false);
    notify({
      title: "Unsaved changes discarded.",
      action: { label: "Undo", run: () => draft.recover(discarded, discarded.keys) },
    });
  }

  const actions = (
    <>
      <Button onClick={() => discard(backup)}>Discard</Button>
      <Button variant="primary" onClick={() => settle(backup, true)}>
        Restore my changes
      </Button>
    </>
  );
  return (
    <Notice tone="warning" title="This browser kept changes that were never saved." actions={actions}>
      <details>
        <summary className="cursor-pointer py-0.5">
          You changed the {listed(fields.map(({ label }) => inSentence(label)))} (
          <Time value={backup.keptAt} recent />)
        </summary>
        {fields.map((field) => (
          <TwoVersions
            key={field.name}
            left={{
              label: `${field.label}, now`,
              text: describeValue(draft.model, field, values[field.name]),
            }}
            right={{
              label: `${field.label}, as kept`,
              text: describeValue(draft.model, field, backup.edits[field.name]),
            }}
          />
        ))}
      </details>
    </Notice>
  );
}
