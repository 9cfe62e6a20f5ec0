"use client";

import { useRouter } from "next/navigation";
import { useCallback, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import { notify, notifyFailure } from "@/components/ui/toaster";
import { useLoaded } from "@/components/ui/use-loaded";
import { api } from "../api";
import { documentPath, NEW_DOCUMENT } from "../content/addresses";
import { describeValue } from "../editor/draft/describe-value";
import { forgetBackup, placeOf, storeBackup } from "../editor/draft/stored-backups";
import { findStranded, moveToNewDocument, type Stranded } from "../editor/draft/stranded";
import { useStudio } from "../shell/studio-context";
import { inSentence, quoted } from "../wording";

function StrandedNotice({ type, backup }: Stranded) {
  const router = useRouter();
  const { model, session } = useStudio();
  const [isDiscarded, setDiscarded] = useState(false);
  if (isDiscarded) return null;
  const { documentId, locale } = placeOf(backup);
  const what = inSentence(type.label);

  function goOn() {
    try {
      moveToNewDocument(model, session.user.id, { type, backup });
      router.push(documentPath(type, { locale }));
    } catch {
      notifyFailure({
        title: "This browser’s storage is full.",
        details: ["Copy the text from the notice."],
      });
    }
  }

  function discard() {
    forgetBackup(backup);
    setDiscarded(true);
    const run = () => {
      storeBackup(backup);
      setDiscarded(false);
    };
    notify({ title: "Unsaved changes discarded.", action: { label: "Undo", run } });
  }

  return (
    <Notice
      tone="warning"
      title={`This browser kept changes to ${quoted({ name: backup.title })} that were never saved.`}
      actions={
        <>
          <Button onClick={discard}>Discard</Button>
          {type.rights.create && (
            <Button variant="primary" onClick={goOn}>
              Use them in a new {what}
            </Button>
          )}
        </>
      }
    >
      {documentId !== NEW_DOCUMENT &&
        `You can no longer open that ${what}. If it is in the bin, restoring it offers them there.`}
      <details>
        <summary className="w-fit cursor-pointer py-0.5">
          What you typed (<Time value={backup.keptAt} recent />)
        </summary>
        <dl className="mt-1 space-y-2">
          {type.fields
            .filter(({ name }) => name in backup.edits)
            .map((field) => (
              <div key={field.name}>
                <dt className="mb-1 text-xs font-medium">{field.label}</dt>
                <dd className="rounded-lg bg-surface p-2.5 whitespace-pre-wrap">
                  {describeValue(model, field, backup.edits[field.name])}
                </dd>
              </div>
            ))}
        </dl>
      </details>
    </Notice>
  );
}

/** Offers back what this browser kept for documents that have no editor to offer it in. */
export function StrandedChanges(): ReactNode {
  const { model, session } = useStudio();
  const userId = session.user.id;
  const { data = [] } = useLoaded(useCallback(() => findStranded(api, model, userId), [model, userId]));
  return data.map((stranded) => <StrandedNotice key={stranded.backup.storageKey} {...stranded} />);
}
