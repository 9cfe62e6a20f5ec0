"use client";

import type { ReactNode } from "react";
import type { Block } from "@/lib/client/model/values";
import type { EditorProps } from "./editor-props";
import { SourceEditor } from "./source-editor";

export function BlocksEditor(props: EditorProps<Block[] | null>): ReactNode {
  return <SourceEditor {...props} readOnly value={JSON.stringify(props.value)} onChange={() => undefined} />;
}
