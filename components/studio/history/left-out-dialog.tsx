import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import type { Omission } from "@/lib/client";
import { useModel } from "../content/model-context";
import { describePath } from "./wording";

export function LeftOutDialog(props: { route: string; leftOut: Omission[]; onClose: () => void }): ReactNode {
  const { route, leftOut, onClose } = props;
  const model = useModel();
  return (
    <Dialog
      title="Restored, but not all of it"
      description="These parts had to be left out."
      onClose={onClose}
    >
      <ul className="mt-3 divide-y divide-line border-y border-line text-sm wrap-anywhere">
        {leftOut.map(({ path, message }, index) => (
          <li key={index} className="py-2">
            <p className="font-medium">{describePath(model, route, path)}</p>
            <p className="text-muted first-letter:uppercase">{message}</p>
          </li>
        ))}
      </ul>
      <DialogActions>
        <Button data-autofocus variant="primary" onClick={onClose}>
          Done
        </Button>
      </DialogActions>
    </Dialog>
  );
}
