import { isAllowedUri } from "@tiptap/extension-link";
import { Plugin, PluginKey, type EditorState } from "@tiptap/pm/state";
import { Decoration, DecorationSet } from "@tiptap/pm/view";
import { useEditorState, type Editor } from "@tiptap/react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { LuCheck, LuPencil, LuUnlink } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { completedAddress } from "../../completed-address";
import { Tool, ToolInput } from "./tool";

/** A browser stops showing a selection once the focus is in another field. */
function showSelection(editor: Editor): () => void {
  const key = new PluginKey("linking");
  const decorations = ({ doc, selection: { from, to } }: EditorState) =>
    DecorationSet.create(doc, [Decoration.inline(from, to, { class: "bg-highlight" })]);
  editor.registerPlugin(new Plugin({ key, props: { decorations } }));
  return () => editor.unregisterPlugin(key);
}

export function LinkForm({ editor, onDone }: { editor: Editor; onDone: () => void }): ReactNode {
  const current: string = editor.getAttributes("link").href ?? "";
  const [address, setAddress] = useState(current);
  const [refused, setRefused] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  // The panel has yet to be placed, so the page must not scroll to it.
  useEffect(() => input.current?.focus({ preventScroll: true }), []);
  useEffect(() => showSelection(editor), [editor]);

  function save() {
    const href = address === current ? current : completedAddress(address.trim());
    if (!isAllowedUri(href)) return setRefused(true);
    const chain = editor.chain().extendMarkRange("link");
    if (!href) chain.unsetLink();
    else if (href !== current) chain.setMark("link", { href, reference: null });
    chain.command(({ tr, commands }) => commands.setTextSelection(tr.selection.to)).run();
    onDone();
  }

  return (
    <>
      <ToolInput
        ref={input}
        label="Link address"
        placeholder="Paste or type an address"
        inputMode="url"
        size={32}
        value={address}
        aria-invalid={refused}
        onChange={(event) => setAddress(event.target.value)}
        onEnter={save}
      />
      <IconButton label="Apply the link" icon={LuCheck} onClick={save} />
      {refused && (
        <p role="alert" className="w-0 min-w-full px-2.5 py-1 text-xs text-danger">
          Use a web address, an email address, or a path such as /about.
        </p>
      )}
    </>
  );
}

export function LinkTools({ editor, onEdit }: { editor: Editor; onEdit: () => void }): ReactNode {
  const href: string = useEditorState({ editor, selector: () => editor.getAttributes("link").href ?? "" });
  return (
    <>
      <a
        href={isAllowedUri(href) ? href : undefined}
        target="_blank"
        rel="noreferrer"
        className="max-w-60 truncate px-2.5 py-2 text-sm text-accent hover:underline"
      >
        {href}
      </a>
      <IconButton label="Edit the link" icon={LuPencil} onClick={onEdit} />
      <Tool editor={editor} label="Remove the link" icon={LuUnlink} apply={(chain) => chain.unsetLink()} />
    </>
  );
}
