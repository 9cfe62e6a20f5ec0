import { Placeholder } from "@tiptap/extensions";
import { useEditor, type Content, type Editor } from "@tiptap/react";
import { useEffect, useMemo, useRef, useState } from "react";
import type { EditorProps } from "./editor-props";
import type { Format } from "./format";
import { ImageUploads } from "./image-uploads";
import { keepSelectionOnFocus } from "./keep-selection";
import { SlashTrigger } from "./menus/slash-trigger";
import { cleanHtml } from "./paste/clean-html";
import { replaceContent } from "./replace-content";

/** While its source is being typed, the hidden document only has a word count to keep up. */
const HIDDEN_DELAY_MS = 600;
/** Keeps the caret clear of the bars that stick to the top and bottom of the window. */
const CLEARANCE = { top: 120, bottom: 96, left: 0, right: 0 };

/** A Tiptap editor that follows `value`, and reports each edit as a new one. */
export function useRichText<Value>(
  format: Format<Value>,
  props: EditorProps<Value>,
  hidden: boolean,
): Editor {
  const { value, onChange, label, id, readOnly = false, placeholder = "Write, or type / for more" } = props;
  const { "aria-invalid": invalid, "aria-describedby": describedBy } = props;
  /** The value last given, then those reported since. The parent may hand them back late. */
  const known = useRef([value]);

  const [extensions] = useState(() => [
    ...format.extensions,
    SlashTrigger,
    ImageUploads,
    Placeholder.configure({
      placeholder: ({ editor }) => (editor.isEmpty ? placeholder : "Type / for more"),
    }),
  ]);
  const editorProps = useMemo(
    () => ({
      attributes: {
        class: "markdown prose",
        role: "textbox",
        tabindex: "0",
        "aria-multiline": "true",
        "aria-label": label,
        "aria-readonly": String(readOnly),
        ...(id && !hidden && { id }),
        ...(invalid && { "aria-invalid": "true" }),
        ...(describedBy && { "aria-describedby": describedBy }),
      },
      scrollThreshold: CLEARANCE,
      scrollMargin: CLEARANCE,
      transformPastedHTML: cleanHtml,
      handleDOMEvents: { focus: keepSelectionOnFocus },
    }),
    [label, id, hidden, readOnly, invalid, describedBy],
  );

  const editor = useEditor({
    extensions,
    editorProps,
    editable: !readOnly,
    immediatelyRender: true,
    injectCSS: false,
    // The others would take a pasted `2*3*4` for emphasis.
    enablePasteRules: ["link"],
    onBeforeCreate({ editor: created }) {
      // Tiptap takes a document as it is, though its types do not say so.
      created.options.content = format.read(value, created.schema) as unknown as Content;
    },
    onUpdate({ editor: { state } }) {
      const edited = format.write(state.doc);
      if (edited === known.current.at(-1)) return;
      known.current.push(edited);
      onChange(edited);
    },
  });

  useEffect(() => editor.setEditable(!readOnly, false), [editor, readOnly]);

  useEffect(() => {
    const echo = known.current.indexOf(value);
    if (echo !== -1) return void known.current.splice(0, echo);
    function follow() {
      known.current = [value];
      const { tr } = editor.state;
      replaceContent(tr, format.read(value, editor.schema), format);
      editor.view.dispatch(
        tr.setMeta("addToHistory", false).setMeta("preventUpdate", true).setMeta("preventAutolink", true),
      );
    }
    if (!hidden) return follow();
    const timer = setTimeout(follow, HIDDEN_DELAY_MS);
    return () => clearTimeout(timer);
  }, [editor, format, value, hidden]);

  return editor;
}
