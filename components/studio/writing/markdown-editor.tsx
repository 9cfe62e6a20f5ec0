"use client";

import type { ReactNode } from "react";
import type { EditorProps } from "./editor-props";
import { SourceEditor } from "./source-editor";

export function MarkdownEditor(props: EditorProps<string>): ReactNode {
  return <SourceEditor {...props} />;
}
