import type { ReactNode } from "react";
import type { IconType } from "react-icons";
import { LuEyeOff, LuSend, LuTrash2, LuX } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import type { AnyDocument, Editorial, TypeModel } from "@/lib/client";
import { inSentence } from "../wording";
import type { Selection } from "./use-selection";

export type BulkVerb = "publish" | "unpublish" | "bin";

interface BulkBarProps {
  type: TypeModel;
  selection: Selection<AnyDocument>;
  onAct: (verb: BulkVerb, documents: AnyDocument[]) => void;
}

const ACTIONS: { verb: BulkVerb; label: string; icon: IconType; suits: (editorial: Editorial) => boolean }[] =
  [
    // Publishing again would change nothing but `publishedAt`.
    {
      verb: "publish",
      label: "Publish",
      icon: LuSend,
      suits: ({ can, state }) => can.publish && state !== "published",
    },
    {
      verb: "unpublish",
      label: "Unpublish",
      icon: LuEyeOff,
      suits: ({ can, state }) => can.publish && state !== "draft",
    },
    { verb: "bin", label: "Move to bin", icon: LuTrash2, suits: ({ can }) => can.bin },
  ];

/** Lies over the table's header, and stays in view as the list scrolls. */
export function BulkBar({ type, selection, onAct }: BulkBarProps): ReactNode {
  const { entries } = selection;
  if (entries.length === 0) return null;
  return (
    <div className="sticky top-2 z-5 ml-9 h-0">
      <div
        role="group"
        aria-label={`Selected ${inSentence(type.pluralLabel)}`}
        className="flex w-fit -translate-y-1 items-center rounded-xl border border-line-strong bg-surface p-0.5 pl-3 shadow-md"
      >
        <p className="mr-1 text-sm font-medium whitespace-nowrap tabular-nums">{entries.length} selected</p>
        {ACTIONS.filter(({ verb }) => type.drafts || verb === "bin").map(({ verb, label, icon, suits }) => {
          const suited = entries.filter(({ editorial }) => suits(editorial));
          return (
            suited.length > 0 && (
              <Button
                key={verb}
                variant="quiet"
                icon={icon}
                title={label}
                onClick={() => onAct(verb, suited)}
              >
                <span className="@max-lg:sr-only">{label}</span>
              </Button>
            )
          );
        })}
        <IconButton label="Clear selection" icon={LuX} onClick={selection.clear} />
      </div>
    </div>
  );
}
