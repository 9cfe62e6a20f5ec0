import type { ReactNode } from "react";
import { LuArrowDown, LuArrowUp, LuX } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { isAmong, type TermRef } from "../terms/find-terms";
import { TermPicker } from "../terms/term-picker";
import { LABELS } from "./article-values";
import type { Editor } from "./use-editor";

const SMALL = "size-7!";

export function TagsField({ editor }: { editor: Editor }): ReactNode {
  const { draft, values, errors, edit } = editor;
  const { tags } = values;

  function add(tag: TermRef | null) {
    // Creating a tag takes a moment, in which others may have been added.
    const { saved, edits } = draft.getState();
    const current = edits.tags ?? saved.tags ?? [];
    if (tag && !isAmong(current, tag)) edit({ tags: [...current, tag] });
  }
  const without = (tag: TermRef) => tags.filter((other) => other !== tag);
  const move = (tag: TermRef, to: number) => edit({ tags: without(tag).toSpliced(to, 0, tag) });

  return (
    <Field label={LABELS.tags} error={errors.tags}>
      {(control) => (
        <>
          <TermPicker
            control={control}
            plural="tags"
            placeholder="Add a tag"
            exclude={tags}
            creates
            onChoose={add}
          />
          {tags.length > 0 && (
            <ol aria-label="Chosen tags" className="mt-2 space-y-1">
              {tags.map((tag, index) => (
                <li
                  key={tag.documentId}
                  className="flex items-center rounded-lg bg-sunken p-0.5 pl-2.5 text-sm"
                >
                  <span className="grow truncate" title={tag.name}>
                    {tag.name}
                  </span>
                  <IconButton
                    label={`Move ${tag.name} up`}
                    icon={LuArrowUp}
                    disabled={index === 0}
                    onClick={() => move(tag, index - 1)}
                    className={SMALL}
                  />
                  <IconButton
                    label={`Move ${tag.name} down`}
                    icon={LuArrowDown}
                    disabled={index === tags.length - 1}
                    onClick={() => move(tag, index + 1)}
                    className={SMALL}
                  />
                  <IconButton
                    label={`Remove ${tag.name}`}
                    icon={LuX}
                    onClick={() => {
                      edit({ tags: without(tag) });
                      document.getElementById(control.id)?.focus();
                    }}
                    className={SMALL}
                  />
                </li>
              ))}
            </ol>
          )}
        </>
      )}
    </Field>
  );
}
