import type { ReactNode } from "react";
import { FiShoppingBag } from "react-icons/fi";

export function NoPicture(): ReactNode {
  return (
    <div className="grid aspect-square w-full place-items-center bg-sunken text-line-strong">
      <FiShoppingBag aria-hidden className="size-1/4 stroke-[0.75]" />
    </div>
  );
}
