import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { SelectField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { Layout, ShapeModel, StudioModel, TypeModel } from "@/lib/client";
import { api } from "../api";
import { componentOf } from "../editor/draft/values";
import { useSubmit } from "../use-submit";
import { inSentence } from "../wording";
import { ColumnOrder, FieldOrder } from "./layout-form";
import { useModel } from "./model-context";

const HEADING = "mt-5 mb-2 text-sm font-semibold";

function shapesIn(model: StudioModel, type: TypeModel): ShapeModel[] {
  const found = new Set<ShapeModel>([type]);
  for (const { fields } of found)
    for (const field of fields)
      if (field.kind === "component") field.components.forEach((uid) => found.add(componentOf(model, uid)));
  return [...found];
}

function layoutOf(shape: ShapeModel | TypeModel): Layout {
  const fields = shape.fields.map(({ name, label, hint, hidden }) => ({
    name,
    label,
    hint: hint ?? "",
    hidden,
  }));
  return "kind" in shape && shape.kind === "collectionType" ? { fields, columns: shape.columns } : { fields };
}

/** Sets the columns, labels and field order of a type and of its components, for everyone. */
export function LayoutDialog({ type, onClose }: { type: TypeModel; onClose: () => void }): ReactNode {
  const router = useRouter();
  const shapes = shapesIn(useModel(), type);
  const [uid, setUid] = useState(type.uid);
  // Null returns a layout to its default.
  const [changed, setChanged] = useState<Record<string, Layout | null>>({});
  const layout = changed[uid] ?? layoutOf(shapes.find((shape) => shape.uid === uid) ?? type);
  const change = (changes: Partial<Layout> | null) =>
    setChanged({ ...changed, [uid]: changes && { ...layout, ...changes } });

  const { onSubmit, busy, failure } = useSubmit(async () => {
    for (const [of, next] of Object.entries(changed)) await api.model.setLayout(of, next);
    router.refresh();
    onClose();
  });

  return (
    <Dialog
      wide
      title={`Configure ${inSentence(type.pluralLabel)}`}
      description="This changes how the studio shows them to everyone. The API stays as it is."
      onClose={onClose}
    >
      <form onSubmit={onSubmit} className="flex min-h-0 flex-col">
        {failure && <Notice tone="danger" title={failure} />}
        <div className="relative -mx-5 mt-2 overflow-y-auto border-b border-line px-5 pb-4 sm:-mx-6 sm:px-6">
          {shapes.length > 1 && (
            <SelectField
              label="Layout of"
              className="mt-2"
              value={uid}
              options={shapes.map((shape) => ({
                value: shape.uid,
                label: shape === type ? shape.label : `${shape.label} (component)`,
              }))}
              onChange={setUid}
            />
          )}
          {layout.columns && (
            <>
              <h3 className={HEADING}>Columns of the list</h3>
              <ColumnOrder type={type} columns={layout.columns} onChange={(columns) => change({ columns })} />
            </>
          )}
          <h3 className={HEADING}>Fields of the editor</h3>
          <FieldOrder fields={layout.fields} onChange={(fields) => change({ fields })} />
        </div>
        <DialogActions>
          <Button type="submit" variant="primary" busy={busy} className="order-last">
            Save layout
          </Button>
          <Button type="submit" variant="quiet" className="mr-auto" onClick={() => change(null)}>
            Reset to the default
          </Button>
          <Button onClick={onClose}>Cancel</Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
