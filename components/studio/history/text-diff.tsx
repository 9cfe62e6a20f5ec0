import { useState, type ReactNode } from "react";
import type { TextPart } from "@/lib/client";
import { Marked } from "./marked";

/** How many characters are kept on either side of a change. */
const CONTEXT = 160;

/** A cut moves to the nearest space, so that it splits no word. */
function cutAt(text: string, index: number): number {
  const space = text.slice(index, index + 30).search(/\s/);
  return space < 0 ? index : index + space;
}

function Unchanged({ text, isFirst, isLast }: { text: string; isFirst: boolean; isLast: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const start = isFirst ? 0 : cutAt(text, CONTEXT);
  const end = isLast ? text.length : cutAt(text, Math.max(0, text.length - CONTEXT));
  if (end - start < 2 * CONTEXT) return text;
  return (
    <>
      {text.slice(0, start).trimEnd()}
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        className="my-2 block h-7 w-full rounded-md bg-sunken text-xs font-medium text-muted hover:text-ink"
      >
        {isOpen ? "Hide" : "Show"} unchanged text
      </button>
      {text.slice(isOpen ? start : end).trimStart()}
    </>
  );
}

/** A text with its changes marked in place. Long stretches without any are folded away. */
export function TextDiff({ parts }: { parts: TextPart[] }): ReactNode {
  return (
    <div className="relative wrap-anywhere whitespace-pre-wrap">
      {parts.map(({ text, change }, index) =>
        change === "same" ? (
          <Unchanged key={index} text={text} isFirst={index === 0} isLast={index === parts.length - 1} />
        ) : (
          <Marked key={index} change={change}>
            {/^\n+$/.test(text) ? text.replaceAll("\n", "↵\n") : text}
          </Marked>
        ),
      )}
    </div>
  );
}
