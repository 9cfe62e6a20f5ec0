import type { EditorView } from "@tiptap/pm/view";

/**
 * Shortly after it gains the focus, ProseMirror puts its last selection back unless it has heard of a
 * new one. On a busy page the browser says so too late, and text that a script or an assistive tool
 * selected along with the focus would lose its selection. So this says it at once.
 */
export function keepSelectionOnFocus({ dom: { ownerDocument } }: EditorView): void {
  queueMicrotask(() => {
    if (ownerDocument.getSelection()?.type === "Range")
      ownerDocument.dispatchEvent(new Event("selectionchange"));
  });
}
