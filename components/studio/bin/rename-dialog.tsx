import { useRouter } from "next/navigation";
import { startTransition, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { notify } from "@/components/ui/toaster";
import { ApiError, type Clash, type FieldModel } from "@/lib/client";
import { api, failedWith } from "../api";
import { titleOf } from "../content/addresses";
import { useSubmit } from "../use-submit";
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
  const router = useRouter();
  const singular = inSentence(type.label);
  const clash = clashes.find(({ field }) => field === type.titleField) ?? clashes[0];
  // A key over several fields is freed by changing any one of them.
  const names = clash?.together ?? [clash?.field];
  const field = type.fields.find(({ name, kind }) => kind === "scalar" && names.includes(name));
  const name = field?.name ?? "";
  const label = inSentence(field?.label ?? "value");

  const { onSubmit, busy, errors, failure } = useSubmit(async (valueOf) => {
    const restored = await api.bin.restore(item, { [name]: valueOf(name).trim() }).catch((error: unknown) => {
      if (!failedWith(error, 409) || !error.details.clashes?.some((other) => other.field === clash?.field))
        throw error;
      const errors = [{ path: [name], message: `Another ${singular} has this ${label} too.` }];
      throw new ApiError({ ...error, message: error.message, details: { errors } });
    });
    notify({ title: `${quoted({ name: titleOf(type, restored) })} restored.` });
    startTransition(() => {
      onClose();
      router.refresh();
    });
  });

  const holder = clash ? `The ${singular} ${quoted({ name: clash.title })}` : `Another ${singular}`;
  return (
    <Dialog
      title="Rename to restore"
      description={`${holder} has taken this ${label} meanwhile. Give the one in the bin another, and keep both.`}
      onClose={onClose}
    >
      <form onSubmit={onSubmit} className="mt-4 space-y-4">
        {failure && <Notice tone="danger" title={failure} />}
        <TextField
          label={`New ${label}`}
          name={name}
          autoComplete="off"
          required
          data-autofocus
          defaultValue={suggestionFor(field, clash?.value)}
          error={errors[name]}
        />
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={busy}>
            Rename and restore
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
