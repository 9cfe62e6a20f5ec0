import type { ReactNode } from "react";
import type { EditorProps } from "../editor-props";
import { RichText } from "../rich-text";
import { SourceEditor } from "../source-editor";
import { markdownFormat } from "./format";

export function RichMarkdown(props: EditorProps<string>): ReactNode {
  return <RichText {...props} format={markdownFormat} Source={SourceEditor} />;
}
