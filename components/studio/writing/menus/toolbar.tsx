import type { Placement } from "@floating-ui/dom";
import { useEditorState, type Editor } from "@tiptap/react";
import { useEffect, useEffectEvent, useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { CodeTools, FootnoteTools, ImageTools } from "./block-tools";
import { Floating } from "./floating";
import { LinkForm, LinkTools } from "./link-tools";
import { TableTools } from "./table-tools";
import { TextTools } from "./text-tools";
import { targetOf, type Target } from "./toolbar-target";

const LOOKS: Record<Target["kind"], { label: string; placement: Placement; atBlock?: boolean }> = {
  text: { label: "Format", placement: "top" },
  link: { label: "Link", placement: "bottom-start" },
  image: { label: "Image", placement: "bottom", atBlock: true },
  codeBlock: { label: "Code", placement: "top-end", atBlock: true },
  table: { label: "Table", placement: "top-end", atBlock: true },
  footnote: { label: "Footnote", placement: "bottom-end", atBlock: true },
  footnoteReference: { label: "Footnote", placement: "top" },
};

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

function controlsIn(toolbar: Element | null): HTMLElement[] {
  return [...(toolbar?.querySelectorAll<HTMLElement>("button, input, a[href]") ?? [])];
}

/** The tools for whatever the caret is at. Alt+F10 goes to them, and Escape comes back. */
export function Toolbar({ editor }: { editor: Editor }): ReactNode {
  const id = useId();
  const target = useEditorState({ editor, selector: () => targetOf(editor.state) });
  const [linking, setLinking] = useState(false);
  const editLink = () => setLinking(true);

  function leave() {
    editor.view.focus();
    setLinking(false);
  }

  const onKeyInText = useEffectEvent((event: globalThis.KeyboardEvent) => {
    const kind = targetOf(editor.state)?.kind;
    // With nothing to link, Ctrl+K is left to the command palette.
    const links =
      (event.ctrlKey || event.metaKey) && event.key === "k" && (kind === "text" || kind === "link");
    const entersTools = (event.altKey && event.key === "F10") || (kind === "image" && event.key === "Enter");
    if (!links && !entersTools) return;
    event.preventDefault();
    event.stopPropagation();
    if (links) editLink();
    else controlsIn(document.getElementById(id))[0]?.focus();
  });

  useEffect(() => {
    const { dom } = editor.view;
    const listening = new AbortController();
    dom.addEventListener("keydown", onKeyInText, { capture: true, signal: listening.signal });
    dom.addEventListener("focus", () => setLinking(false), { signal: listening.signal });
    return () => listening.abort();
  }, [editor]);

  function onKeyInTools(event: KeyboardEvent<HTMLElement>) {
    const step = STEPS[event.key];
    if (event.key === "Escape") {
      event.preventDefault();
      leave();
    } else if (step && !(event.target instanceof HTMLInputElement)) {
      const controls = controlsIn(event.currentTarget);
      controls.at((controls.indexOf(event.target as HTMLElement) + step) % controls.length)?.focus();
    }
  }

  if (!target) return null;
  const { kind, from, to } = target;
  const { label, ...place } = LOOKS[kind];
  const tools: Record<Target["kind"], ReactNode> = {
    text: <TextTools editor={editor} onLink={editLink} />,
    link: <LinkTools editor={editor} onEdit={editLink} />,
    image: <ImageTools editor={editor} pos={from} />,
    codeBlock: <CodeTools editor={editor} pos={from} />,
    table: <TableTools editor={editor} />,
    footnote: <FootnoteTools editor={editor} inNote />,
    footnoteReference: <FootnoteTools editor={editor} inNote={false} />,
  };
  return (
    <Floating
      {...{ editor, id, from, to, ...place }}
      role="toolbar"
      aria-label={label}
      onKeyDown={onKeyInTools}
      className="flex flex-wrap items-center"
    >
      {linking ? <LinkForm editor={editor} onDone={leave} /> : tools[kind]}
    </Floating>
  );
}
