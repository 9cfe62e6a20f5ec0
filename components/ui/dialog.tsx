"use client";

import clsx from "clsx";
import { useId, type ReactNode } from "react";
import { LuX } from "react-icons/lu";
import { IconButton } from "./button";
import { useModal } from "./use-modal";

interface DialogProps {
  title: string;
  description?: ReactNode;
  /** `screen` fills most of the window, for content that scrolls by itself. */
  wide?: boolean | "screen";
  onClose: () => void;
  children: ReactNode;
}

/** A modal that is open while it is mounted. */
export function Dialog({ title, description, wide, onClose, children }: DialogProps): ReactNode {
  const ref = useModal();
  const id = useId();

  return (
    <dialog
      ref={ref}
      aria-labelledby={`${id}-title`}
      aria-describedby={description ? `${id}-description` : undefined}
      onClose={(event) => {
        if (!ref.current?.open && event.target === ref.current) onClose();
      }}
      className={clsx(
        "mx-auto w-[calc(100%-2rem)] flex-col overflow-y-auto rounded-2xl border border-line bg-surface p-5 text-ink shadow-2xl backdrop:bg-[light-dark(#0006,#000a)] open:flex sm:p-6",
        wide === "screen"
          ? "my-auto h-[calc(100dvh-2rem)] max-h-220 max-w-6xl"
          : ["mt-[7dvh] max-h-[86dvh]", wide ? "max-w-3xl" : "max-w-md"],
      )}
    >
      <div className="flex items-start justify-between gap-3">
        <h2 id={`${id}-title`} className="line-clamp-3 text-lg/6 font-semibold tracking-tight wrap-anywhere">
          {title}
        </h2>
        <IconButton label="Close" icon={LuX} onClick={onClose} className="-mt-1.5 -mr-2" />
      </div>
      {description && (
        <p id={`${id}-description`} className="mt-1 text-sm/6 wrap-anywhere text-muted">
          {description}
        </p>
      )}
      {children}
    </dialog>
  );
}

export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  return <div className="mt-5 flex flex-wrap justify-end gap-2 max-sm:*:grow">{children}</div>;
}
