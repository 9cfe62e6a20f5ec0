import type { ReactNode } from "react";
import { VersionChoice } from "../edits/version-choice";
import { useStudio } from "../shell/studio-context";
import { inSentence } from "../wording";
import { describeValue } from "./draft/describe-value";
import type { Editor } from "./use-editor";

/** Shows both versions of a field that someone else changed too, one field at a time.  */
export function ClashNotice({ editor }: { editor: Editor }): ReactNode {
  const { draft, type, entry, values, clashes } = editor;
  const { user } = useStudio().session;
  const fields = type.fields.filter(({ name }) => name in clashes);
  const [field] = fields;
  if (!field) return null;
  const { name } = field;
  const label = inSentence(field.label);

  const other = entry?.editorial.updatedBy;
  const isSelf = other?.kind === "staff" && other.id === user.id;
  const title = isSelf
    ? `You have changed the ${label} in another window too.`
    : `${other?.name ?? "Someone"} has changed the ${label} too.`;

  return (
    <VersionChoice
      title={title}
      labels={fields.map((clashing) => clashing.label)}
      mine={describeValue(draft.model, field, values[name])}
      theirs={describeValue(draft.model, field, clashes[name]?.theirs)}
      onKeepMine={() => draft.choose(name, "mine")}
      onTakeTheirs={() => draft.choose(name, "theirs")}
      onUndo={() => draft.edit({ [name]: values[name] ?? null })}
    />
  );
}
