import clsx from "clsx";
import { useEffect, useRef, type ReactNode } from "react";
import { announceSave } from "./follow-saves";

interface PageFrameProps {
  path: string;
  savedAt: string | number;
  asPhone: boolean;
}

/** The website's own page, in a frame so that its layout answers to the frame's width. */
export function PageFrame({ path, savedAt, asPhone }: PageFrameProps): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const shown = useRef(savedAt);

  useEffect(() => {
    if (shown.current === savedAt || !frame.current) return;
    shown.current = savedAt;
    // The page is still loading, or is the error that an ended sign-in left behind.
    if (!announceSave(frame.current)) frame.current.contentWindow?.location.replace(path);
  }, [path, savedAt]);

  return (
    <iframe
      ref={frame}
      src={path}
      title="The draft on the website"
      className={clsx(
        "mx-auto min-h-0 w-full grow bg-canvas",
        asPhone && "my-4 max-w-[375px] rounded-2xl shadow-lg ring-1 ring-line-strong",
      )}
    />
  );
}
