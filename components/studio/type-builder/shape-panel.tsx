import { useState, useTransition, type ReactNode } from "react";
import { LuPencil, LuPlus, LuTrash2 } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { notifyFailure } from "@/components/ui/toaster";
import type { SchemaEdit, SchemaField, SchemaShape } from "@/lib/client/studio/type-builder";
import { reasonFor } from "../api";
import { FieldDialog } from "./field-dialog";
import { FieldList } from "./field-list";
import { SHAPE_KINDS } from "./shape-dialog";
import type { SchemaDraft } from "./use-schema-draft";

const LIMITS = { all: "", fields: "built in: you can add fields", nothing: "built in" };

/** Removing asks no question: nothing is written before the plan has been seen, and Undo takes it back. */
export function ShapePanel({
  shape,
  draft,
  onEdit,
}: {
  shape: SchemaShape;
  draft: SchemaDraft;
  onEdit: () => void;
}): ReactNode {
  const { uid, displayName, kind, drafts, localized, editable, file } = shape;
  const { shapes } = draft.schemas;
  const [editing, setEditing] = useState<{ field?: SchemaField }>();
  const [isBusy, start] = useTransition();
  const traits = [SHAPE_KINDS[kind].label, drafts && "drafts", localized && "translations", LIMITS[editable]];

  function make(edit: SchemaEdit) {
    if (isBusy) return;
    const report = (error: unknown) =>
      notifyFailure({ title: "That cannot be done.", details: [reasonFor(error)] });
    start(() => draft.add(edit).then(() => undefined, report));
  }

  return (
    <section aria-busy={isBusy} className="min-w-0">
      <div className="mb-4 flex items-start gap-1">
        <div className="min-w-0 grow">
          <h2 className="text-lg font-semibold tracking-tight wrap-anywhere">{displayName}</h2>
          <p className="text-sm text-muted">{traits.filter(Boolean).join(" · ")}</p>
        </div>
        {editable === "all" && (
          <>
            <IconButton label={`Edit ${displayName}`} icon={LuPencil} onClick={onEdit} />
            <IconButton
              label={`Remove ${displayName}`}
              icon={LuTrash2}
              onClick={() => make({ op: "remove", uid })}
              className="-ml-1"
            />
          </>
        )}
      </div>
      <FieldList
        shape={shape}
        shapes={shapes}
        onEdit={(field) => setEditing({ field })}
        onRemove={({ name }) => make({ op: "removeField", uid, name })}
        onMove={(name, to) => make({ op: "moveField", uid, name, to })}
      />
      {shape.fields.length === 0 && (
        <p className="border-b border-line py-8 text-center text-sm text-muted">It has no fields yet.</p>
      )}
      {editable !== "nothing" && (
        <div className="mt-4 flex flex-wrap items-center justify-between gap-3">
          <Button icon={LuPlus} onClick={() => setEditing({})}>
            Add a field
          </Button>
          <p className="font-mono text-xs wrap-anywhere text-muted">{file}</p>
        </div>
      )}
      {editing && (
        <FieldDialog
          shape={shape}
          shapes={shapes}
          field={editing.field}
          onSave={(edit) => draft.add(edit).then(() => setEditing(undefined))}
          onClose={() => setEditing(undefined)}
        />
      )}
    </section>
  );
}
