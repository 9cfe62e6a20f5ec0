import { EditorContent, type Editor } from "@tiptap/react";
import { useCallback, useState, type ReactNode, type RefCallback } from "react";
import { flushSync } from "react-dom";
import { MediaPicker } from "../../media/media-picker";
import { insertImages } from "../insert-images";
import { SlashMenu } from "./slash-menu";
import { Toolbar } from "./toolbar";

/** Listens to the DOM itself: React reports no event during a commit, which is when a dialog gives the focus back. */
function useFocusWithin(): [RefCallback<HTMLElement>, boolean] {
  const [focused, setFocused] = useState(false);
  const ref = useCallback((element: HTMLElement) => {
    const listening = new AbortController();
    // Going to another window, to copy an address, leaves the active element as it was.
    const onLeave = ({ relatedTarget }: FocusEvent) =>
      setFocused(element.contains(relatedTarget instanceof Node ? relatedTarget : document.activeElement));
    element.addEventListener("focusin", () => setFocused(true), { signal: listening.signal });
    element.addEventListener("focusout", onLeave, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return [ref, focused];
}

/** The text, with the menus that float over it while it has the focus. */
export function TextWithMenus({
  editor,
  readOnly,
}: {
  editor: Editor;
  readOnly: boolean | undefined;
}): ReactNode {
  const [ref, focused] = useFocusWithin();
  const [picking, setPicking] = useState(false);

  return (
    <>
      <div className="relative" ref={ref}>
        <EditorContent editor={editor} className="peer" />
        {focused && !readOnly && (
          <>
            <Toolbar editor={editor} />
            <SlashMenu editor={editor} onImage={() => setPicking(true)} />
          </>
        )}
      </div>
      {picking && (
        <MediaPicker
          kinds={["images"]}
          multiple
          title="Add images"
          onPick={(files) =>
            editor.view.dispatch(insertImages(editor.state.tr, files, editor.state.selection.to))
          }
          onClose={() => {
            flushSync(() => setPicking(false));
            editor.view.focus();
            editor.commands.scrollIntoView();
          }}
        />
      )}
    </>
  );
}
