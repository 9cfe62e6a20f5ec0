"use client";

import type { ReactNode } from "react";
import { DocumentFields } from "../editor/document-fields";
import { EditorFrame } from "../editor/editor-frame";
import { NewTranslation } from "../editor/new-translation";
import { useEditor, type EditorProps } from "../editor/use-editor";
import { inSentence } from "../wording";

/** The edit screen of any type. `panels` go in its side column. */
export function ContentEditor({ panels, ...props }: EditorProps & { panels?: ReactNode }): ReactNode {
  const editor = useEditor(props);
  const { type, entry, sibling, values, title } = editor;
  const isUnnamed = type.kind === "collectionType" && !entry && !values[type.titleField ?? ""];
  return (
    <EditorFrame editor={editor} panels={panels}>
      <div className="mx-auto max-w-3xl space-y-6 px-4 pt-6 pb-16 md:px-8 md:pt-8">
        <h1 className="truncate text-2xl font-semibold tracking-tight">
          {isUnnamed ? `New ${sibling ? "translation" : inSentence(type.label)}` : title}
        </h1>
        <NewTranslation editor={editor} />
        <DocumentFields editor={editor} />
      </div>
    </EditorFrame>
  );
}
