import { useEffect, useEffectEvent } from "react";
import { withConnection } from "./connection";

const PAUSE_MS = 1000;

/** Calls `onChange` when content has changed: at most once a second, and not while the tab is hidden. */
export function useChanges(onChange: () => void): void {
  const notify = useEffectEvent(onChange);
  useEffect(
    () =>
      withConnection((socket) => {
        let isStale = false;
        let pause: ReturnType<typeof setTimeout> | undefined;
        function catchUp() {
          if (!isStale || pause || document.hidden || !navigator.onLine) return;
          isStale = false;
          pause = setTimeout(() => {
            pause = undefined;
            catchUp();
          }, PAUSE_MS);
          notify();
        }
        function changed() {
          isStale = true;
          catchUp();
        }
        socket.on("changed", changed).io.on("reconnect", changed);
        document.addEventListener("visibilitychange", catchUp);
        return () => {
          clearTimeout(pause);
          socket.off("changed", changed).io.off("reconnect", changed);
          document.removeEventListener("visibilitychange", catchUp);
        };
      }),
    [],
  );
}
