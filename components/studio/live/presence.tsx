"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useStudio } from "../shell/studio-context";
import { listed } from "../wording";
import { withConnection } from "./connection";

interface Present {
  documentId: string;
  staff: { id: number; name: string }[];
}

const MOST_SHOWN = 3;

/** Shows who else has this document open. */
export function Presence({ route, documentId }: { route: string; documentId: string | null }): ReactNode {
  const { user } = useStudio().session;
  const [present, setPresent] = useState<Present>();
  useEffect(
    () =>
      withConnection((socket) => {
        const open = () => void socket.emit("open", { route, documentId });
        const forget = () => setPresent(undefined);
        socket.on("present", setPresent).on("connect", open).on("disconnect", forget);
        if (socket.connected) open();
        return () => {
          socket.off("present", setPresent).off("connect", open).off("disconnect", forget);
          if (socket.connected) socket.emit("open", null);
        };
      }),
    [route, documentId],
  );

  const others = present?.documentId === documentId ? present.staff.filter(({ id }) => id !== user.id) : [];
  const sentence = `${listed(others.map(({ name }) => name))} also ${others.length === 1 ? "has" : "have"} this open.`;
  return (
    <div aria-live="polite" className="shrink-0 empty:hidden">
      {others.length > 0 && (
        <div role="img" aria-label={sentence} title={sentence} className="flex -space-x-1.5">
          {others.slice(0, MOST_SHOWN).map(({ id, name }) => (
            <span
              key={id}
              className="grid size-7 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent uppercase ring-2 ring-surface"
            >
              {[...name][0]}
            </span>
          ))}
        </div>
      )}
    </div>
  );
}
