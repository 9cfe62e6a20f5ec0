import type { ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { ApiError, type Clash, type FieldModel } from "@/lib/client";
import { api, failedWith } from "../api";
import { ChangeDialog } from "../change-dialog";
import { titleOf } from "../content/addresses";
import { inSentence, quoted } from "../wording";
import type { BinEntry } from "./bin-query";

interface RenameDialogProps {
  entry: BinEntry;
  clashes: Clash[];
  onClose: () => void;
}

function suggestionFor(field: FieldModel | undefined, taken: unknown): string {
  if (field?.kind !== "scalar" || typeof taken !== "string") return "";
  return field.type === "uid" ? `${taken}-restored` : field.type === "string" ? `${taken} (restored)` : taken;
}

/** Offers a way out when a restore finds a unique value taken. */
export function RenameDialog({ entry: { type, item }, clashes, onClose }: RenameDialogProps): ReactNode {
  const singular = inSentence(type.label);
  const clash = clashes.find(({ field }) => field === type.titleField) ?? clashes[0];
  // A key over several fields is freed by changing any one of them.
  const names = clash?.together ?? [clash?.field];
  const field = type.fields.find(({ name, kind }) => kind === "scalar" && names.includes(name));
  const name = field?.name ?? "";
  const label = inSentence(field?.label ?? "value");

  async function restore(valueOf: (field: string) => string) {
    const restored = await api.bin.restore(item, { [name]: valueOf(name).trim() }).catch((error: unknown) => {
      if (!failedWith(error, 409) || !error.details.clashes?.some((other) => other.field === clash?.field))
        throw error;
      const errors = [{ path: [name], message: `Another ${singular} has this ${label} too.` }];
      throw new ApiError({ ...error, message: error.message, details: { errors } });
    });
    return `${quoted({ name: titleOf(type, restored) })} restored.`;
  }

  const holder = clash ? `The ${singular} ${quoted({ name: clash.title })}` : `Another ${singular}`;
  return (
    <ChangeDialog
      title="Rename to restore"
      submitLabel="Rename and restore"
      submit={restore}
      description={`${holder} has taken this ${label} meanwhile. Give the one in the bin another, and keep both.`}
      onClose={onClose}
    >
      {(errors) => (
        <TextField
          label={`New ${label}`}
          name={name}
          autoComplete="off"
          required
          data-autofocus
          defaultValue={suggestionFor(field, clash?.value)}
          error={errors[name]}
        />
      )}
    </ChangeDialog>
  );
}
