import {
  autoUpdate,
  computePosition,
  flip,
  limitShift,
  offset,
  shift,
  type Placement,
} from "@floating-ui/dom";
import { posToDOMRect, type Editor, type Range } from "@tiptap/core";
import clsx from "clsx";
import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from "react";

/** Clear of the bars at the top and bottom of the window. */
const PADDING = { top: 64, right: 8, bottom: 52, left: 8 };

interface FloatingProps extends ComponentProps<"div">, Range {
  editor: Editor;
  placement: Placement;
  /** Follows the whole block at `from`, staying in view while a tall one scrolls past. */
  atBlock?: boolean;
}

/** A panel beside a part of the text. */
export function Floating({
  editor,
  from,
  to,
  placement,
  atBlock,
  className,
  ...rest
}: FloatingProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const panel = ref.current;
    if (!panel) return;
    const anchor = {
      contextElement: editor.view.dom,
      getBoundingClientRect() {
        const block = atBlock && from < editor.state.doc.content.size && editor.view.nodeDOM(from);
        return block instanceof Element ? block.getBoundingClientRect() : posToDOMRect(editor.view, from, to);
      },
    };
    const middleware = [
      offset(6),
      !atBlock && flip({ padding: PADDING }),
      // It stays over the text, and off the sidebar beside it.
      shift(() => ({
        padding: {
          ...PADDING,
          left: Math.max(PADDING.left, editor.view.dom.getBoundingClientRect().left - PADDING.left),
        },
        crossAxis: true,
        limiter: limitShift(),
      })),
    ];
    return autoUpdate(anchor, panel, async () => {
      const { x, y } = await computePosition(anchor, panel, { placement, middleware });
      Object.assign(panel.style, { left: `${x}px`, top: `${y}px` });
    });
  }, [editor, from, to, placement, atBlock]);

  return (
    <div
      ref={ref}
      // A press would otherwise take the focus, and with it the selection, from the text.
      onMouseDown={(event) => event.target instanceof HTMLInputElement || event.preventDefault()}
      className={clsx(
        "absolute top-0 left-0 z-15 w-max max-w-[calc(100vw-1rem)] rounded-xl border border-line-strong bg-surface p-1 shadow-lg select-none peer-active:invisible",
        className,
      )}
      {...rest}
    />
  );
}
