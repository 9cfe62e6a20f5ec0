"use client";

import { onDemand } from "./on-demand";
import { SourceEditor } from "./source-editor";

/** The editor of a `richtext` field. */
export const MarkdownEditor = onDemand<string>(
  async () => (await import("./markdown/rich-markdown")).RichMarkdown,
  SourceEditor,
);
