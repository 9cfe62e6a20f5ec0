import { useEditorState, type Editor } from "@tiptap/react";
import { useEffect, useEffectEvent, useId, useState, type ReactNode } from "react";
import { Floating } from "./floating";
import { slashItems, type SlashItem } from "./slash-items";
import { typedSlash } from "./slash-trigger";

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** The focus stays in the text, which names the chosen option to a screen reader. */
export function SlashMenu({ editor, onImage }: { editor: Editor; onImage: () => void }): ReactNode {
  const id = useId();
  const slash = useEditorState({ editor, selector: () => typedSlash(editor.state) });
  const [choice, setChoice] = useState({ slash, index: 0 });
  const items = slash ? slashItems(editor, slash.query) : [];
  const active = choice.slash === slash ? choice.index : 0;
  const activeId = items.length > 0 ? `${id}-${active}` : undefined;

  function choose({ apply }: SlashItem) {
    const chain = editor
      .chain()
      .focus()
      .deleteRange(typedSlash(editor.state) ?? { from: 0, to: 0 });
    (apply?.(chain, editor) ?? chain).run();
    if (!apply) onImage();
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    // A fast typist is ahead of the last render.
    const typed = typedSlash(editor.state);
    const offered = typed ? slashItems(editor, typed.query) : [];
    const index = typed?.query === slash?.query ? active : 0;
    const [item, step] = [offered[index], STEPS[event.key]];
    if (!item || event.isComposing || !(step || event.key === "Enter" || event.key === "Tab")) return;
    event.preventDefault();
    if (step) setChoice({ slash, index: (index + step + offered.length) % offered.length });
    else choose(item);
  });

  useEffect(() => {
    const { dom } = editor.view;
    // Ahead of the editor, which leaves a key alone once its default has been prevented.
    dom.addEventListener("keydown", onKeyDown, { capture: true });
    return () => dom.removeEventListener("keydown", onKeyDown, { capture: true });
  }, [editor]);

  useEffect(() => {
    if (!activeId) return;
    const { dom } = editor.view;
    const attributes = {
      "aria-autocomplete": "list",
      "aria-controls": id,
      "aria-activedescendant": activeId,
    };
    for (const [name, value] of Object.entries(attributes)) dom.setAttribute(name, value);
    return () => Object.keys(attributes).forEach((name) => dom.removeAttribute(name));
  }, [editor, id, activeId]);

  useEffect(() => {
    // Not on opening, when the menu has yet to be placed and the page would scroll to it.
    if (choice.slash === slash)
      document.getElementById(`${id}-${choice.index}`)?.scrollIntoView({ block: "nearest" });
  }, [id, choice, slash]);

  if (!slash || !activeId) return null;
  return (
    <Floating
      {...{ editor, id }}
      from={slash.from}
      to={slash.from}
      placement="bottom-start"
      role="listbox"
      aria-label="Insert"
      tabIndex={0}
      className="max-h-[min(19.5rem,45dvh)] min-w-60 overflow-y-auto"
    >
      {items.map((item, index) => (
        <div
          key={item.label}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          onClick={() => choose(item)}
          className="flex h-9 cursor-pointer scroll-my-1! items-center gap-2.5 rounded-lg px-2.5 text-sm hover:bg-sunken aria-selected:bg-accent-soft"
        >
          <item.icon aria-hidden className="size-4 text-muted" />
          {item.label}
          <span aria-hidden className="ml-auto font-mono text-xs text-muted [font-variant-ligatures:none]">
            {item.shortcut}
          </span>
        </div>
      ))}
    </Floating>
  );
}
