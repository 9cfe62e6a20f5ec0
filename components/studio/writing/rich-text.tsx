import "./rich-text.css";
import { useEditorState } from "@tiptap/react";
import clsx from "clsx";
import { useImperativeHandle, useRef, useState, type ComponentType, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { LuHash, LuPlus } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import type { EditorHandle, EditorProps } from "./editor-props";
import type { Format } from "./format";
import { isUploading } from "./image-uploads";
import { openSlashMenu } from "./menus/slash-trigger";
import { TextWithMenus } from "./menus/text-with-menus";
import { useRichText } from "./use-rich-text";
import { WordCount } from "./word-count";

interface RichTextProps<Value> extends EditorProps<Value> {
  format: Format<Value>;
  /** Edits the value as it is stored, for a format that people can write by hand. */
  Source?: ComponentType<EditorProps<Value>>;
}

const FRAMES = {
  page: { box: "", bar: "sticky bottom-0 z-10 -mx-2 bg-surface py-1" },
  field: {
    box: "rounded-lg border border-line-strong bg-surface -outline-offset-1 outline-accent has-aria-invalid:border-danger has-[textarea:focus,.ProseMirror:focus]:outline-2",
    bar: "px-0.5 py-0.5",
  },
};

export function RichText<Value>({ format, Source, ref, ...props }: RichTextProps<Value>): ReactNode {
  const { variant = "field", readOnly } = props;
  const [asSource, setAsSource] = useState(false);
  const source = useRef<EditorHandle>(null);
  const editor = useRichText(format, props, asSource);
  const uploading = useEditorState({ editor, selector: () => isUploading(editor.state) });

  const focus = () => (source.current ?? editor.view).focus();
  useImperativeHandle(ref, () => ({ focus }));

  function toggleSource() {
    flushSync(() => setAsSource(!asSource));
    focus();
  }

  return (
    <div className={clsx("rich-text", FRAMES[variant].box)} data-variant={variant}>
      {/* Hidden, not removed, so that the caret and the undo history outlast a look at the source. */}
      <div hidden={asSource}>
        <TextWithMenus editor={editor} readOnly={readOnly} />
      </div>
      {asSource && Source && <Source {...props} ref={source} />}
      <div
        className={clsx("flex min-h-10 items-center justify-end border-t border-line", FRAMES[variant].bar)}
      >
        {!readOnly && !asSource && (
          <Button variant="quiet" icon={LuPlus} onClick={() => openSlashMenu(editor)} className="mr-auto">
            Insert
          </Button>
        )}
        <WordCount editor={editor} />
        {Source && (
          <Button
            variant="quiet"
            icon={LuHash}
            aria-pressed={asSource}
            disabled={uploading}
            onClick={toggleSource}
            className="aria-pressed:bg-accent-soft aria-pressed:text-accent"
          >
            Markdown
          </Button>
        )}
      </div>
    </div>
  );
}
