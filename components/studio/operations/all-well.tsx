import type { ReactNode } from "react";
import { LuCircleCheck } from "react-icons/lu";

export function AllWell({ children }: { children: string }): ReactNode {
  return (
    <p className="flex items-center gap-2 border-y border-line px-2 py-3 text-sm">
      <LuCircleCheck aria-hidden className="size-4 shrink-0 text-success" />
      {children}
    </p>
  );
}
