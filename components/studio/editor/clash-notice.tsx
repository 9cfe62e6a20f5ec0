import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { notify } from "@/components/ui/toaster";
import { useStudio } from "../shell/studio-context";
import { inSentence } from "../wording";
import { describeValue } from "./draft/describe-value";
import { TwoVersions } from "./two-versions";
import type { Editor } from "./use-editor";

/** Shows both versions of a field that someone else changed too, one field at a time. Typing can go on meanwhile. */
export function ClashNotice({ editor }: { editor: Editor }): ReactNode {
  const { draft, type, entry, values, clashes } = editor;
  const { user } = useStudio().session;
  const [field, ...others] = type.fields.filter(({ name }) => name in clashes);
  if (!field) return null;
  const { name } = field;
  const label = inSentence(field.label);

  const other = entry?.editorial.updatedBy;
  const isSelf = other?.kind === "staff" && other.id === user.id;
  const title = isSelf
    ? `You have changed the ${label} in another window too.`
    : `${other?.name ?? "Someone"} has changed the ${label} too.`;

  function takeTheirs() {
    const mine = values[name] ?? null;
    draft.choose(name, "theirs");
    notify({
      title: `You took their ${label}.`,
      action: { label: "Undo", run: () => draft.edit({ [name]: mine }) },
    });
  }

  return (
    <Notice tone="warning" title={title}>
      Choose a version, or edit yours first.
      {others.length > 0 && ` Next: ${others.map((next) => inSentence(next.label)).join(", ")}.`}
      <TwoVersions
        key={name}
        left={{
          label: "Your version",
          text: describeValue(draft.model, field, values[name]),
          action: <Button onClick={() => draft.choose(name, "mine")}>Keep mine</Button>,
        }}
        right={{
          label: "Their version",
          text: describeValue(draft.model, field, clashes[name]?.theirs),
          action: <Button onClick={takeTheirs}>Take theirs</Button>,
        }}
      />
    </Notice>
  );
}
