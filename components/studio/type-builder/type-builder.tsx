"use client";

import { useRouter } from "next/navigation";
import { startTransition, useState, type ReactNode } from "react";
import { LuBlocks, LuPlus, LuUndo2 } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/code";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { notify } from "@/components/ui/toaster";
import type { SchemaEdit, Schemas, SchemaShape } from "@/lib/client/studio/type-builder";
import { LeaveWarning } from "../leave-warning";
import { Screen } from "../shell/screen";
import { counted } from "../wording";
import { PlanDialog } from "./plan-dialog";
import { ShapeDialog } from "./shape-dialog";
import { ShapeList } from "./shape-list";
import { ShapePanel } from "./shape-panel";
import { useSchemaDraft } from "./use-schema-draft";

export function TypeBuilder({ saved }: { saved: Schemas }): ReactNode {
  const router = useRouter();
  const draft = useSchemaDraft(saved);
  const { shapes, folder, isDefaultFolder } = draft.schemas;
  const [openUid, setOpenUid] = useState<string>();
  const [editing, setEditing] = useState<{ shape?: SchemaShape }>();
  const [reviewing, setReviewing] = useState<SchemaEdit[]>();
  const open = shapes.find(({ uid }) => uid === openUid) ?? shapes.find(({ editable }) => editable === "all");

  async function saveShape(edit: SchemaEdit) {
    const after = await draft.add(edit);
    const newcomer = after.shapes.find(({ uid }) => !shapes.some((shape) => shape.uid === uid));
    setOpenUid((newcomer ?? open)?.uid);
    setEditing(undefined);
  }

  function onApplied() {
    notify({ title: "The changes were applied, and are being served." });
    startTransition(() => {
      setReviewing(undefined);
      draft.discard();
      router.refresh();
    });
  }

  const create = (
    <Button variant="primary" icon={LuPlus} onClick={() => setEditing({})}>
      New type
    </Button>
  );
  return (
    <Screen
      title="Type builder"
      subtitle="It writes your schema files. Only a development server has it."
      action={create}
    >
      {isDefaultFolder && (
        <div className="mb-5">
          <Notice tone="neutral" title="No project was named, so schemas are kept with the site’s data.">
            Every command finds them in <Code>{folder}</Code>. To keep them with your code, move that folder
            and pass it as
            <Code>--project</Code>.
          </Notice>
        </div>
      )}
      <div className="grid gap-x-8 gap-y-5 @2xl:grid-cols-[12rem_minmax(0,1fr)]">
        <ShapeList shapes={shapes} open={open} onOpen={setOpenUid} />
        {open ? (
          <ShapePanel shape={open} draft={draft} onEdit={() => setEditing({ shape: open })} />
        ) : (
          <EmptyState icon={LuBlocks} title="No types of your own yet">
            A new type gets its routes and its screens at once. You can also add fields to a built-in one.
          </EmptyState>
        )}
      </div>
      {draft.edits.length > 0 && (
        <div className="sticky bottom-4 mx-auto mt-6 flex w-fit flex-wrap items-center justify-center gap-1 rounded-xl border border-line-strong bg-surface p-1 pl-3 shadow-lg">
          <p role="status" className="mr-1 text-sm font-medium">
            {counted(draft.edits.length, "edit")}
          </p>
          <Button variant="quiet" icon={LuUndo2} onClick={draft.undo}>
            Undo
          </Button>
          <Button variant="primary" onClick={() => setReviewing(draft.edits)}>
            Review changes
          </Button>
          <LeaveWarning />
        </div>
      )}
      {editing && (
        <ShapeDialog shape={editing.shape} onSave={saveShape} onClose={() => setEditing(undefined)} />
      )}
      {reviewing && (
        <PlanDialog edits={reviewing} onApplied={onApplied} onClose={() => setReviewing(undefined)} />
      )}
    </Screen>
  );
}
