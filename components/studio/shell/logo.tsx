import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <span className="flex items-center gap-2 font-serif text-xl font-semibold tracking-tight">
      <img src="/icon.svg" alt="" width={24} height={24} className="dark:invert" />
      <span className="pt-1 leading-none">Masthead</span>
    </span>
  );
}
