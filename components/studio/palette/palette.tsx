"use client";

import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { LuSearch } from "react-icons/lu";
import { useHydrated } from "@/components/ui/use-hydrated";
import { useNewArticle } from "../articles/new-article";
import type { Visit } from "../shell/navigation";
import { buttonsOnScreen, studioCommands, type Command } from "./commands";
import { PaletteDialog } from "./palette-dialog";

/** The sidebar's search button, and the palette that it and Ctrl or Cmd K open. */
export function Palette({ visit }: { visit: Visit }): ReactNode {
  const router = useRouter();
  const newArticle = useNewArticle();
  const hydrated = useHydrated();
  const [commands, setCommands] = useState<Command[]>();
  const open = () => setCommands([...studioCommands(visit, newArticle), ...buttonsOnScreen()]);
  const close = () => setCommands(undefined);

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    // With text selected, the editor takes this key for a link.
    if (event.key !== "k" || !(event.metaKey || event.ctrlKey) || event.defaultPrevented) return;
    event.preventDefault();
    if (commands) close();
    else if (!document.querySelector("dialog[open]")) open();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);

  function choose({ target }: Command) {
    // Focus must be back in the page before a command moves it on.
    flushSync(close);
    if (typeof target === "string") router.push(target);
    else target();
  }

  return (
    <>
      <button
        type="button"
        aria-label="Find anything"
        aria-keyshortcuts="Control+K Meta+K"
        disabled={!hydrated}
        onClick={open}
        className="flex h-9 shrink-0 items-center gap-2 rounded-lg px-2.5 text-sm text-muted hover:text-ink md:mb-2 md:h-8 md:border md:border-line md:bg-surface"
      >
        <LuSearch aria-hidden className="size-4" />
        <span className="max-md:hidden">Find anything</span>
        <kbd className="ml-auto font-sans text-xs max-md:hidden">
          {hydrated && (/Mac|iP/.test(navigator.userAgent) ? "⌘K" : "Ctrl K")}
        </kbd>
      </button>
      {commands && <PaletteDialog commands={commands} onChoose={choose} onClose={close} />}
    </>
  );
}
