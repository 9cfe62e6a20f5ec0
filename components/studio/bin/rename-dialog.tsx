import { useRouter } from "next/navigation";
import { startTransition, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { notify } from "@/components/ui/toaster";
import { ApiError, type Clash } from "@/lib/client";
import { api, failedWith } from "../api";
import { useSubmit } from "../use-submit";
import { nameOf, quoted, TYPES, type Item, type Plural } from "../wording";

interface RenameDialogProps {
  item: Item<Plural>;
  clashes: Clash[];
  onClose: () => void;
}

/** Offers a way out when a restore finds the name or slug taken. */
export function RenameDialog({ item, clashes, onClose }: RenameDialogProps): ReactNode {
  const router = useRouter();
  const { singular } = TYPES[item.route];
  const clash = clashes.find(({ field }) => field === "name") ?? clashes[0];
  const field = clash?.field ?? "name";
  const suggestion = field === "slug" ? `${clash?.value}-restored` : `${nameOf(item)} (restored)`;

  const { onSubmit, busy, errors, failure } = useSubmit(async (valueOf) => {
    const restored = await api
      .collection(item.route)
      .restore(item.documentId, { [field]: valueOf(field).trim() })
      .catch((error: unknown) => {
        if (!failedWith(error, 409)) throw error;
        const errors = [{ path: [field], message: `Another ${singular} has this ${field} too.` }];
        throw new ApiError({ ...error, message: error.message, details: { errors } });
      });
    notify({ title: `${quoted(restored)} restored.` });
    startTransition(() => {
      onClose();
      router.refresh();
    });
  });

  const holder = clash ? `The ${singular} ${quoted({ name: clash.title })}` : `Another ${singular}`;
  return (
    <Dialog
      title="Rename to restore"
      description={`${holder} has taken this ${field} meanwhile. Give the one in the bin another, and keep both.`}
      onClose={onClose}
    >
      <form onSubmit={onSubmit} className="mt-4 space-y-4">
        {failure && <Notice tone="danger" title={failure} />}
        <TextField
          label={`New ${field}`}
          name={field}
          autoComplete="off"
          required
          data-autofocus
          defaultValue={suggestion}
          error={errors[field]}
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
