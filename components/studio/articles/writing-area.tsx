import clsx from "clsx";
import { useCallback, useRef, type ReactNode } from "react";
import { LuSlidersHorizontal } from "react-icons/lu";
import { buttonClass } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { textIn } from "../editor/draft/values";
import type { Editor } from "../editor/use-editor";
import type { EditorHandle } from "../writing/editor-props";
import { MarkdownEditor } from "../writing/markdown-editor";

export function WritingArea({ editor }: { editor: Editor }): ReactNode {
  const { draft, type, values, refusals, can } = editor;
  const content = useRef<EditorHandle>(null);
  const awaitsFirstWords = useRef(can.update && !values.content);
  const onContentLoaded = useCallback((handle: EditorHandle | null) => {
    content.current = handle;
    // Its code arrives late, when the writer may have gone to another field.
    if (handle && awaitsFirstWords.current && document.activeElement === document.body) handle.focus();
    if (handle) awaitsFirstWords.current = false;
  }, []);
  const labelOf = (name: string) => type.fields.find((field) => field.name === name)?.label ?? name;

  return (
    <div className="mx-auto w-full max-w-3xl px-4 pt-8 md:px-10 md:pt-12">
      <Field label={labelOf("name")} hideLabel error={refusals.name}>
        {(control) => (
          <textarea
            {...control}
            rows={1}
            placeholder="Untitled"
            readOnly={!can.update}
            value={textIn(values.name)}
            onFocus={() => draft.focus("name")}
            onBlur={() => draft.focus(undefined)}
            onChange={(event) => draft.edit({ name: event.target.value.replace(/\s*\n\s*/g, " ") })}
            onKeyDown={(event) => {
              if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
              event.preventDefault();
              content.current?.focus();
            }}
            // The caret shows where the focus is; a frame around a page of text would only distract.
            className="block field-sizing-content w-full resize-none font-serif text-3xl/tight font-semibold outline-none placeholder:text-muted md:text-[2.5rem]/tight"
          />
        )}
      </Field>
      <a href="#details" className={clsx(buttonClass("quiet"), "mt-2 -ml-3 @4xl:hidden")}>
        <LuSlidersHorizontal aria-hidden className="size-4" />
        Details
      </a>
      <Field label={labelOf("content")} hideLabel error={refusals.content} className="mt-2 @4xl:mt-6">
        {(control) => (
          <MarkdownEditor
            {...control}
            ref={onContentLoaded}
            variant="page"
            label={labelOf("content")}
            readOnly={!can.update}
            value={textIn(values.content)}
            onChange={(text) => draft.edit({ content: text })}
          />
        )}
      </Field>
    </div>
  );
}
