import { Extension, findChildrenInRange } from "@tiptap/core";
import type { Slice } from "@tiptap/pm/model";
import { Plugin, PluginKey, type EditorState } from "@tiptap/pm/state";
import type { EditorView } from "@tiptap/pm/view";
import { Decoration, DecorationSet } from "@tiptap/pm/view";
import { notifyFailure } from "@/components/ui/toaster";
import type { MediaFile } from "@/lib/client";
import { reasonFor } from "../api";
import { uploadFile } from "../media/upload-file";
import { insertImages } from "./insert-images";

/** Where each upload will land, by the marker that shows it. Markers are not part of the text. */
type Pending = ReadonlyMap<HTMLElement, number>;

const key = new PluginKey<Pending>("imageUploads");

function pendingIn(state: EditorState): Pending {
  return key.getState(state) ?? new Map();
}

export function isUploading(state: EditorState): boolean {
  return pendingIn(state).size > 0;
}

async function upload(view: EditorView, files: File[], pos: number, alt?: string): Promise<void> {
  const marker = Object.assign(document.createElement("span"), { className: "uploading", role: "status" });
  view.dispatch(view.state.tr.setMeta(key, new Map(pendingIn(view.state)).set(marker, pos)));

  const uploaded: MediaFile[] = [];
  for (const file of files) {
    const onProgress = (share: number) =>
      (marker.textContent = `Uploading ${file.name}: ${Math.round(share * 100)}%`);
    onProgress(0);
    try {
      if (!file.type.startsWith("image/")) throw new Error("Only images can be placed in the text.");
      const stored = await uploadFile(file, { onProgress });
      if (!stored.mime.startsWith("image/"))
        throw new Error("It is not an image. It is in the media library.");
      uploaded.push(alt ? { ...stored, alternativeText: alt } : stored);
    } catch (error) {
      notifyFailure({ title: `“${file.name}” was not added.`, details: [reasonFor(error)] });
    }
  }

  if (view.isDestroyed) {
    const details = ["You left before its upload ended. It is in the media library."];
    for (const { name } of uploaded) notifyFailure({ title: `“${name}” is not in the text.`, details });
    return;
  }
  const others = new Map(pendingIn(view.state));
  const place = others.get(marker) ?? view.state.selection.to;
  others.delete(marker);
  view.dispatch(insertImages(view.state.tr, uploaded, place).setMeta(key, others));
}

const EMBEDDED = /^data:(image\/(\w+)[\w+.-]*);base64,([\w+/=]+)$/;

/** Google Docs puts its images' bytes in the HTML. They belong in the library, not in the text. */
function pasteEmbedded(view: EditorView, slice: Slice): boolean {
  const { tr, selection } = view.state;
  tr.replaceSelection(slice);
  const pasted = { from: tr.mapping.map(selection.from, -1), to: tr.mapping.map(selection.to) };
  const images = findChildrenInRange(tr.doc, pasted, ({ attrs }) => EMBEDDED.test(attrs.src));
  if (images.length === 0) return false;
  const stepsBefore = tr.steps.length;
  for (const { node, pos } of images.toReversed()) tr.delete(pos, pos + node.nodeSize);
  view.dispatch(tr.scrollIntoView());
  for (const { node, pos } of images) {
    const [, type, extension, base64 = ""] = EMBEDDED.exec(node.attrs.src) ?? [];
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const file = new File([bytes], `pasted.${extension}`, { type });
    void upload(view, [file], tr.mapping.slice(stepsBefore).map(pos), node.attrs.alt);
  }
  return true;
}

const plugin = new Plugin<Pending>({
  key,
  state: {
    init: () => new Map(),
    apply: (tr, pending) =>
      new Map(
        [...((tr.getMeta(key) as Pending) ?? pending)].map(([marker, pos]) => [
          marker,
          tr.mapping.map(pos, -1),
        ]),
      ),
  },
  props: {
    decorations(state) {
      const markers = [...pendingIn(state)].map(([marker, pos]) =>
        Decoration.widget(pos, marker, { side: -1 }),
      );
      return DecorationSet.create(state.doc, markers);
    },
    handlePaste(view, { clipboardData }, slice) {
      const files = [...(clipboardData?.files ?? [])];
      // Word offers a picture of the copied text besides the text itself.
      const hasText =
        clipboardData?.getData("text/html") && slice.content.textBetween(0, slice.content.size).trim();
      if (files.length === 0 || hasText) return pasteEmbedded(view, slice);
      void upload(view, files, view.state.selection.to);
      return true;
    },
    handleDrop(view, { dataTransfer, clientX, clientY }, _slice, moved) {
      const files = [...(dataTransfer?.files ?? [])];
      if (files.length === 0 || moved) return false;
      void upload(
        view,
        files,
        view.posAtCoords({ left: clientX, top: clientY })?.pos ?? view.state.selection.to,
      );
      return true;
    },
  },
});

/** Images that are pasted or dropped go to the media library, while the writer carries on. */
export const ImageUploads = Extension.create({
  name: "imageUploads",
  priority: 300,
  addProseMirrorPlugins: () => [plugin],
});
