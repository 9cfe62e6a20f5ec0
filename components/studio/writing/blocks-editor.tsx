"use client";

import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Block } from "@/lib/client/model/values";
import { onDemand } from "./on-demand";

function Unavailable(): ReactNode {
  return (
    <Notice tone="warning" title="The editor could not be loaded.">
      Check your connection, then reload the page.
    </Notice>
  );
}

/** The editor of a `blocks` field. An empty one is null. */
export const BlocksEditor = onDemand<Block[] | null>(
  async () => (await import("./blocks/rich-blocks")).RichBlocks,
  Unavailable,
);
