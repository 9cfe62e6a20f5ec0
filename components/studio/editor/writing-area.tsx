import clsx from "clsx";
import { useRef, useState, type ReactNode } from "react";
import { LuSlidersHorizontal } from "react-icons/lu";
import { buttonClass } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { MarkdownPreview } from "../markdown-preview";
import { LABELS } from "./article-values";
import type { Editor } from "./use-editor";

// The caret shows where the focus is; a frame around a page of text would only distract.
const BARE = "block field-sizing-content w-full resize-none outline-none placeholder:text-muted";
const MODES = ["Write", "Preview"] as const;

export function WritingArea({ editor }: { editor: Editor }): ReactNode {
  const { values, errors, edit } = editor;
  const [mode, setMode] = useState<(typeof MODES)[number]>("Write");
  const content = useRef<HTMLTextAreaElement>(null);

  return (
    <div className="mx-auto w-full max-w-3xl min-w-0 px-4 pt-8 pb-12 md:px-10 md:pt-12">
      <Field label={LABELS.name} hideLabel error={errors.name}>
        {(control) => (
          <textarea
            {...control}
            rows={1}
            placeholder="Untitled"
            value={values.name}
            onChange={(event) => edit({ name: event.target.value.replace(/\s*\n\s*/g, " ") })}
            onKeyDown={(event) => {
              if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
              event.preventDefault();
              content.current?.focus();
            }}
            className={clsx(BARE, "font-serif text-3xl/tight font-semibold md:text-[2.5rem]/tight")}
          />
        )}
      </Field>
      <div className="mt-4 mb-6 flex items-center justify-between">
        <div role="group" aria-label="View" className="flex rounded-lg bg-sunken p-0.5">
          {MODES.map((option) => (
            <button
              key={option}
              type="button"
              aria-pressed={mode === option}
              onClick={() => setMode(option)}
              className="h-7 rounded-md px-3 text-[0.8125rem] font-medium text-muted hover:text-ink aria-pressed:bg-surface aria-pressed:text-ink aria-pressed:shadow-xs"
            >
              {option}
            </button>
          ))}
        </div>
        <a href="#details" className={clsx(buttonClass("quiet"), "@4xl:hidden")}>
          <LuSlidersHorizontal aria-hidden className="size-4" />
          Details
        </a>
      </div>
      {/* Hidden, not removed, so that the caret and the undo history outlast a preview. */}
      <Field
        label={LABELS.content}
        hideLabel
        error={errors.content}
        className={clsx(mode !== "Write" && "hidden")}
      >
        {(control) => (
          <textarea
            {...control}
            ref={content}
            placeholder="Write in Markdown…"
            value={values.content}
            onChange={(event) => edit({ content: event.target.value })}
            className={clsx(
              BARE,
              "min-h-[40dvh] font-mono text-base/7 [font-variant-ligatures:none] sm:text-sm/7 @4xl:min-h-[60dvh]",
            )}
          />
        )}
      </Field>
      {mode === "Preview" && (
        <section aria-label="Preview">
          <MarkdownPreview source={values.content} />
        </section>
      )}
    </div>
  );
}
