import clsx from "clsx";
import type { ReactNode } from "react";
import type { IconType } from "react-icons";
import { LuCircleDot, LuCreditCard, LuFlag, LuMail, LuPackage, LuShoppingBag, LuUndo2 } from "react-icons/lu";
import { TONES } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { TimelineEntry } from "@/lib/client";
import { Card } from "../card";

const ICONS: Record<TimelineEntry["kind"], IconType> = {
  created: LuShoppingBag,
  payment: LuCreditCard,
  status: LuCircleDot,
  refund: LuUndo2,
  stock: LuPackage,
  mail: LuMail,
  flag: LuFlag,
};

export function Timeline({ entries }: { entries: TimelineEntry[] }): ReactNode {
  return (
    <Card title="Timeline">
      <ol className="mt-3">
        {entries.toReversed().map(({ id, kind, message, actor, createdAt }) => {
          const Icon = ICONS[kind];
          return (
            <li
              key={id}
              className="relative flex gap-3 not-last:pb-4 not-last:before:absolute not-last:before:top-7 not-last:before:bottom-0 not-last:before:left-3.5 not-last:before:border-l not-last:before:border-line"
            >
              <span
                className={clsx(
                  "grid size-7 shrink-0 place-items-center rounded-full",
                  TONES[kind === "flag" ? "danger" : "neutral"],
                )}
              >
                <Icon aria-hidden className="size-3.5" />
              </span>
              <div className="min-w-0 pt-0.5">
                <p>{message}</p>
                <p className="text-xs/5 text-muted">
                  <Time value={createdAt} recent /> · {actor.name}
                </p>
              </div>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
