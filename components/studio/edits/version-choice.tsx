import type { MouseEvent, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { notify } from "@/components/ui/toaster";
import { inSentence } from "../wording";
import { TwoVersions } from "./two-versions";

interface VersionChoiceProps {
  title: string;
  /** Of this field, and then of the others that clash. */
  labels: string[];
  mine: string;
  theirs: string;
  onKeepMine: () => void;
  onTakeTheirs: () => void;
  onUndo: () => void;
}

/** Both versions of a field that someone else changed too. Typing can go on meanwhile. */
export function VersionChoice(props: VersionChoiceProps): ReactNode {
  const { title, mine, theirs, onKeepMine, onTakeTheirs, onUndo } = props;
  const [label, ...next] = props.labels.map(inSentence);

  function takeTheirs({ currentTarget }: MouseEvent) {
    // A toast cannot be reached from a modal dialog.
    const canOfferUndo = !currentTarget.closest("dialog");
    onTakeTheirs();
    if (canOfferUndo) notify({ title: `You took their ${label}.`, action: { label: "Undo", run: onUndo } });
  }

  return (
    <Notice tone="warning" title={title}>
      Choose a version, or edit yours first.
      {next.length > 0 && ` Next: ${next.join(", ")}.`}
      <TwoVersions
        key={label}
        left={{ label: "Your version", text: mine, action: <Button onClick={onKeepMine}>Keep mine</Button> }}
        right={{
          label: "Their version",
          text: theirs,
          action: <Button onClick={takeTheirs}>Take theirs</Button>,
        }}
      />
    </Notice>
  );
}
