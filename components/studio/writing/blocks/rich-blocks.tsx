import type { ReactNode } from "react";
import type { Block } from "@/lib/client/model/values";
import type { EditorProps } from "../editor-props";
import { RichText } from "../rich-text";
import { blocksFormat } from "./format";

export function RichBlocks(props: EditorProps<Block[] | null>): ReactNode {
  return <RichText {...props} format={blocksFormat} />;
}
