import { useState } from "react";
import { useStudio } from "../shell/studio-context";
import { useUnloadWarning } from "../use-unload-warning";

/** What has been typed for an article that does not exist yet. */
export interface Beginning {
  name: string;
  content: string;
}

interface KeptBeginning {
  typed: Beginning;
  setTyped(typed: Beginning): void;
  /** Takes up what an earlier visit left, unless something has been typed in this one. */
  recall(): void;
}

export const BLANK: Beginning = { name: "", content: "" };

/** Keeps it in the browser, so that a closed tab loses none of it. Where that fails, leaving asks first. */
export function useBeginning(): KeptBeginning {
  const key = `masthead:new-article:${useStudio().session.user.id}`;
  const [typed, setTyped] = useState(BLANK);
  const [isUnkept, setUnkept] = useState(false);
  useUnloadWarning(isUnkept);
  return {
    typed,
    setTyped(next) {
      setTyped(next);
      const hasText = Boolean(next.name || next.content);
      try {
        if (hasText) localStorage.setItem(key, JSON.stringify(next));
        else localStorage.removeItem(key);
        setUnkept(false);
      } catch {
        setUnkept(hasText);
      }
    },
    recall() {
      if (typed.name || typed.content) return;
      try {
        setTyped({ ...BLANK, ...JSON.parse(localStorage.getItem(key) ?? "{}") });
      } catch {
        // What cannot be read cannot be offered.
      }
    },
  };
}
