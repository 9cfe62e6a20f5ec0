import clsx from "clsx";
import type { ReactNode } from "react";
import { LuChevronDown, LuPlus, LuX } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { CONTROL } from "@/components/ui/field";
import { StateBadge } from "../badges";
import { inSentence, quoted } from "../wording";
import { useLinkCombobox, type LinkChoice } from "./use-link-combobox";

/** Chooses a document of one type by searching for it. */
export function LinkPicker(props: LinkChoice & { label: string; placeholder: string }): ReactNode {
  const { control, label, placeholder, chosen, onChoose } = props;
  const { inputProps, options, note, isOpen, highlightedIndex, getMenuProps, getItemProps } =
    useLinkCombobox(props);

  return (
    <div className="relative min-w-0">
      <input {...inputProps} placeholder={placeholder} className={clsx(CONTROL, "truncate pr-8")} />
      {chosen ? (
        <IconButton
          label={`Clear ${inSentence(label)}`}
          icon={LuX}
          className="absolute top-0 right-0"
          onClick={() => {
            onChoose(null);
            document.getElementById(control.id)?.focus();
          }}
        />
      ) : (
        <LuChevronDown
          aria-hidden
          className="pointer-events-none absolute top-2.5 right-2.5 size-4 text-muted"
        />
      )}
      <div
        className={clsx(
          "absolute z-10 mt-1 w-full rounded-xl border border-line-strong bg-surface p-1 text-sm shadow-lg",
          !isOpen && "hidden",
        )}
      >
        <ul {...getMenuProps()} className="max-h-56 overflow-y-auto">
          {options.map((option, index) => (
            <li
              key={option.target?.documentId ?? "new"}
              {...getItemProps({ item: option, index })}
              className={clsx(
                "flex cursor-pointer items-center gap-1.5 rounded-lg px-2 py-1.5 wrap-anywhere",
                index === highlightedIndex && "bg-accent-soft text-accent",
              )}
            >
              {!option.target && <LuPlus aria-hidden className="size-4 shrink-0" />}
              <span className="line-clamp-2 grow">
                {option.target ? option.name : `Create ${quoted(option)}`}
              </span>
              {option.target?.editorial.state === "draft" && <StateBadge state="draft" />}
            </li>
          ))}
        </ul>
        <p aria-live="polite" className="px-2 py-1.5 text-xs text-muted empty:p-0">
          {note}
        </p>
      </div>
    </div>
  );
}
