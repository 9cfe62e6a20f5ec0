import type { ReactNode } from "react";

/** A setting, a command or a path within a sentence. */
export function Code({ children }: { children: string }): ReactNode {
  return (
    <code className="inline-block rounded bg-ink/6 px-1 font-mono text-[0.85em]/5 [font-variant-ligatures:none]">
      {children}
    </code>
  );
}
