import { useCombobox, type UseComboboxReturnValue } from "downshift";
import { useState, type ComponentProps, type KeyboardEvent } from "react";
import { labelIdOf, type ControlProps } from "@/components/ui/field";
import { notifyFailure } from "@/components/ui/toaster";
import { api, reasonFor } from "../api";
import { useStudio } from "../shell/studio-context";
import { quoted, type TermPlural } from "../wording";
import type { TermRef } from "./find-terms";
import { firstOption, useTermOptions, type TermOption } from "./use-term-options";

export interface TermChoice {
  control: ControlProps;
  plural: TermPlural;
  /** The name of the current choice. */
  chosen?: string;
  exclude?: TermRef[];
  /** Offers to create a term that is not found, if this person may. */
  creates?: boolean;
  onChoose: (term: TermRef | null) => void;
}

interface TermCombobox extends UseComboboxReturnValue<TermOption> {
  inputProps: ComponentProps<"input">;
  options: TermOption[];
  note: string | undefined;
}

export function useTermCombobox(choice: TermChoice): TermCombobox {
  const { control, plural, chosen, exclude = [], creates, onChoose } = choice;
  const mayCreate = Boolean(useStudio().session.rights[plural]?.create && creates);
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState<string | null>(null);
  const words = isOpen ? (typed ?? "").trim() : null;
  const search = { plural, words, mayCreate, exclude };
  const { options, note, stale } = useTermOptions(search);

  async function choose(wanted: TermOption | Promise<TermOption | undefined>) {
    try {
      const option = await wanted;
      if (!option) return;
      onChoose(option.documentId === undefined ? await api.collection(plural).create(option) : option);
    } catch (error) {
      setTyped(words);
      notifyFailure({ title: `${quoted({ name: words })} could not be added.`, details: [reasonFor(error)] });
    }
  }

  const combobox = useCombobox<TermOption>({
    inputId: control.id,
    labelId: labelIdOf(control.id),
    items: options,
    isOpen,
    inputValue: typed ?? chosen ?? "",
    selectedItem: null,
    itemToString: (option) => option?.name ?? "",
    stateReducer: (_state, { type, changes }) => {
      if (type === useCombobox.stateChangeTypes.InputChange) return { ...changes, highlightedIndex: 0 };
      // Tabbing past must not choose, still less create, whatever happens to be highlighted.
      if (type === useCombobox.stateChangeTypes.InputBlur) return { ...changes, selectedItem: null };
      return changes;
    },
    onIsOpenChange: (change) => {
      setOpen(change.isOpen);
      if (!change.isOpen) setTyped(null);
    },
    onSelectedItemChange: ({ selectedItem }) => selectedItem && void choose(selectedItem),
  });

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (!stale || !words) return;
    Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
    combobox.closeMenu();
    void choose(firstOption(search));
  }

  const inputProps = combobox.getInputProps({
    ...control,
    onChange: (event) => setTyped(event.currentTarget.value),
    onFocus: (event) => event.currentTarget.select(),
    onKeyDown,
  });
  return { ...combobox, inputProps, options, note };
}
