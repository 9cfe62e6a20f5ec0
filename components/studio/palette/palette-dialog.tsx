import clsx from "clsx";
import { useCombobox } from "downshift";
import { useCallback, useState, type ReactNode } from "react";
import { LuSearch } from "react-icons/lu";
import { useLoaded } from "@/components/ui/use-loaded";
import { useModal } from "@/components/ui/use-modal";
import { api, reasonFor } from "../api";
import { useModel } from "../content/model-context";
import { marked } from "../list/highlighted";
import { LONGEST_TEXT } from "../list/list-params";
import { documentCommands, matching, type Command } from "./commands";

const PAUSE_MS = 120;

interface PaletteDialogProps {
  commands: Command[];
  onChoose: (command: Command) => void;
  onClose: () => void;
}

function useChoices(commands: Command[], words: string) {
  const model = useModel();
  const search = useCallback(() => api.finding.search(words), [words]);
  const { data, error, loading } = useLoaded(words ? search : null, PAUSE_MS);
  // An earlier answer would let Enter open something that no longer matches.
  const documents = words && !loading ? documentCommands(model, data ?? []) : [];
  const byTitle = documents.toSorted((a, b) => Number(!a.highlights) - Number(!b.highlights));
  const choices = [...matching(commands, words), ...byTitle];
  const nothing = choices.length === 0 ? "Nothing matches." : "";
  return { choices, status: loading ? "Searching…" : words && error ? reasonFor(error) : nothing };
}

export function PaletteDialog({ commands, onChoose, onClose }: PaletteDialogProps): ReactNode {
  const ref = useModal();

  const [typed, setTyped] = useState("");
  const [pointed, setPointed] = useState(0);
  const { choices, status } = useChoices(commands, typed.trim());
  const highlightedIndex = Math.min(pointed, choices.length - 1);
  const { getInputProps, getMenuProps, getItemProps, getLabelProps } = useCombobox({
    items: choices,
    isOpen: true,
    inputValue: typed,
    selectedItem: null,
    highlightedIndex,
    onStateChange({ type, highlightedIndex: index, selectedItem }) {
      const { InputKeyDownEnter, ItemClick, InputKeyDownEscape } = useCombobox.stateChangeTypes;
      if (type === InputKeyDownEscape) onClose();
      else if (selectedItem && (type === InputKeyDownEnter || type === ItemClick)) onChoose(selectedItem);
      else if (index !== undefined && index >= 0) setPointed(index);
    },
  });

  return (
    <dialog
      ref={ref}
      aria-label="Command palette"
      onClose={() => ref.current?.open || onClose()}
      onClick={({ target }) => target === ref.current && onClose()}
      className="mx-auto mt-[12dvh] w-[calc(100%-2rem)] max-w-xl overflow-hidden rounded-2xl border border-line bg-surface text-ink shadow-2xl backdrop:bg-[light-dark(#0006,#000a)]"
    >
      <div className="flex items-center gap-3 border-b border-line px-4">
        <label {...getLabelProps()} className="text-muted">
          <LuSearch aria-hidden className="size-4" />
          <span className="sr-only">Find a document or an action</span>
        </label>
        <input
          {...getInputProps({
            placeholder: "Find a document or an action",
            maxLength: LONGEST_TEXT,
            onChange({ currentTarget }) {
              setTyped(currentTarget.value);
              setPointed(0);
            },
          })}
          className="h-13 min-w-0 grow bg-transparent outline-none placeholder:text-muted"
        />
      </div>
      <ul {...getMenuProps()} className="max-h-[55dvh] scroll-p-2 overflow-y-auto p-2 empty:p-0">
        {choices.map((item, index) => (
          <li
            key={item.key}
            {...getItemProps({ item, index })}
            className={clsx(
              "flex h-10 cursor-pointer items-center gap-3 rounded-lg px-2 text-sm",
              index === highlightedIndex && "bg-sunken",
            )}
          >
            <item.icon aria-hidden className="size-4 shrink-0 text-muted" />
            <span className="truncate">{item.highlights ? marked(item.highlights) : item.label}</span>{" "}
            <span className="ml-auto max-w-32 shrink-0 truncate text-xs text-muted">{item.kind}</span>
          </li>
        ))}
      </ul>
      <p role="status" className="px-4 py-3 text-sm text-muted empty:py-0">
        {status}
      </p>
    </dialog>
  );
}
