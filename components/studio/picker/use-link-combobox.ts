import { useCombobox, type UseComboboxReturnValue } from "downshift";
import { useState, type ComponentProps, type KeyboardEvent } from "react";
import { labelIdOf, type ControlProps } from "@/components/ui/field";
import { notifyFailure } from "@/components/ui/toaster";
import type { AnyDocument, TypeModel } from "@/lib/client";
import { api, reasonFor } from "../api";
import { quoted } from "../wording";
import { firstOption, useLinkOptions, type LinkOption } from "./use-link-options";

export interface LinkChoice {
  control: ControlProps;
  type: TypeModel;
  locale?: string | undefined;
  /** The name of the current choice. */
  chosen?: string | undefined;
  exclude?: { documentId: string }[] | undefined;
  /** Offers to create a document that is not found, if this person may and it needs only a name. */
  creates?: boolean;
  onChoose: (target: AnyDocument | null) => void;
}

interface LinkCombobox extends UseComboboxReturnValue<LinkOption> {
  inputProps: ComponentProps<"input">;
  options: LinkOption[];
  note: string | undefined;
}

function canBeMadeFromAName({ rights, hasRoutes, kind, titleField, fields }: TypeModel): boolean {
  const needsMore = fields.some(
    (field) => field.required && field.name !== titleField && !("default" in field || "generated" in field),
  );
  return Boolean(rights.create && hasRoutes && kind === "collectionType" && titleField && !needsMore);
}

export function useLinkCombobox(choice: LinkChoice): LinkCombobox {
  const { control, type, locale, chosen, exclude = [], creates = false, onChoose } = choice;
  const mayCreate = creates && canBeMadeFromAName(type);
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState<string | null>(null);
  const words = isOpen ? (typed ?? "").trim() : null;
  const search = { type, locale, words, mayCreate, exclude };
  const { options, note, stale } = useLinkOptions(search);

  async function choose(wanted: LinkOption | Promise<LinkOption | undefined>) {
    try {
      const option = await wanted;
      if (!option) return;
      const address = { type, documentId: null, locale };
      onChoose(option.target ?? (await api.content.save(address, { [type.titleField ?? ""]: option.name })));
    } catch (error) {
      setTyped(words);
      notifyFailure({ title: `${quoted({ name: words })} could not be added.`, details: [reasonFor(error)] });
    }
  }

  const combobox = useCombobox<LinkOption>({
    inputId: control.id,
    labelId: labelIdOf(control.id),
    items: options,
    isOpen,
    inputValue: typed ?? chosen ?? "",
    selectedItem: null,
    itemToString: (option) => option?.name ?? "",
    stateReducer: (_state, { type: event, changes }) => {
      if (event === useCombobox.stateChangeTypes.InputChange) return { ...changes, highlightedIndex: 0 };
      // Tabbing past must not choose, still less create, whatever happens to be highlighted.
      if (event === useCombobox.stateChangeTypes.InputBlur) return { ...changes, selectedItem: null };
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
    onChange(event) {
      setTyped(event.currentTarget.value);
      // Downshift reports the opening a render later, which is too late for an Enter that follows at once.
      setOpen(true);
    },
    onFocus: (event) => event.currentTarget.select(),
    onKeyDown,
  });
  return { ...combobox, inputProps, options, note };
}
