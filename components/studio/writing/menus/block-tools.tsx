import { Selection } from "@tiptap/pm/state";
import { useEditorState, type Editor } from "@tiptap/react";
import { useId, type ReactNode } from "react";
import { LuArrowDown, LuArrowUp, LuTrash2 } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { codeLanguages } from "../extensions/common";
import { crossFootnote } from "../extensions/footnotes";
import { Tool, ToolInput } from "./tool";

interface Props {
  editor: Editor;
  /** Where the node is. */
  pos: number;
}

function useAttribute({ editor, pos }: Props, name: string): [string, (value: string) => void] {
  const selector = () =>
    (pos < editor.state.doc.content.size && editor.state.doc.nodeAt(pos)?.attrs[name]) || "";
  return [
    useEditorState({ editor, selector }),
    (value) => editor.view.dispatch(editor.state.tr.setNodeAttribute(pos, name, value)),
  ];
}

export function ImageTools({ editor, pos }: Props): ReactNode {
  const [alt, setAlt] = useAttribute({ editor, pos }, "alt");

  // With the image still selected, the next letter would replace it.
  function goOn() {
    editor.commands.command(({ tr }) => Boolean(tr.setSelection(Selection.near(tr.selection.$to))));
    editor.view.focus();
  }

  return (
    <>
      <ToolInput
        label="Alt text"
        placeholder="Describe the image (alt text)"
        size={36}
        value={alt}
        onChange={(event) => setAlt(event.target.value)}
        onEnter={goOn}
      />
      <Tool
        editor={editor}
        label="Remove the image"
        icon={LuTrash2}
        apply={(chain) => chain.deleteSelection()}
      />
    </>
  );
}

export function CodeTools({ editor, pos }: Props): ReactNode {
  const [language, setLanguage] = useAttribute({ editor, pos }, "language");
  const listId = useId();
  return (
    <>
      <ToolInput
        label="Language"
        placeholder="Language"
        list={listId}
        size={12}
        value={language}
        onChange={(event) => setLanguage(event.target.value.replace(/[\s`]/g, ""))}
        onEnter={() => editor.view.focus()}
      />
      <datalist id={listId}>
        {codeLanguages().map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}

export function FootnoteTools({ editor, inNote }: { editor: Editor; inNote: boolean }): ReactNode {
  return (
    <Button
      variant="quiet"
      icon={inNote ? LuArrowUp : LuArrowDown}
      onClick={() => editor.chain().focus().command(crossFootnote).run()}
    >
      {inNote ? "Back to the text" : "Edit the note"}
    </Button>
  );
}
