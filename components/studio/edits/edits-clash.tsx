import type { ReactNode } from "react";
import { inSentence } from "../wording";
import type { Edits } from "./edits";
import { VersionChoice } from "./version-choice";

// It may be far above the button whose save has just found it.
function reveal(notice: HTMLElement | null) {
  notice?.scrollIntoView({ block: "nearest" });
}

/** The first field that someone else changed too, if there is one. */
export function EditsClash<Values extends object>(props: {
  edits: Edits<Values>;
  className?: string;
}): ReactNode {
  const { edits, className } = props;
  const { clashes, values, subject } = edits;
  const [name] = clashes;
  if (name === undefined) return null;
  return (
    <div ref={reveal} className={className}>
      <VersionChoice
        title={`Someone else has changed the ${inSentence(subject.fields[name].label)} too.`}
        labels={clashes.map((clashing) => subject.fields[clashing].label)}
        mine={edits.textOf(name, values)}
        theirs={edits.textOf(name, edits.getState().stored.values)}
        onKeepMine={() => edits.keepMine(name)}
        onTakeTheirs={() => edits.takeTheirs(name)}
        onUndo={() => edits.edit({ [name]: values[name] } as Partial<Values>)}
      />
    </div>
  );
}
