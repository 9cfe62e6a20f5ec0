import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import type { SchemaShape } from "@/lib/client/studio/type-builder";

const GROUPS: Record<string, (shape: SchemaShape) => boolean> = {
  "Collection types": ({ editable, kind }) => editable === "all" && kind === "collectionType",
  "Single types": ({ editable, kind }) => editable === "all" && kind === "singleType",
  Components: ({ editable, kind }) => editable === "all" && kind === "component",
  "Built in": ({ editable }) => editable !== "all",
};

interface ShapeListProps {
  shapes: SchemaShape[];
  open: SchemaShape | undefined;
  onOpen: (uid: string) => void;
}

/** A column beside the fields; on a narrow screen, a menu above them. */
export function ShapeList({ shapes, open, onOpen }: ShapeListProps): ReactNode {
  const byName = shapes.toSorted((a, b) => a.displayName.localeCompare(b.displayName, "en"));
  const groups = Object.entries(GROUPS)
    .map(([title, belongs]) => ({ title, members: byName.filter(belongs) }))
    .filter(({ members }) => members.length > 0);
  const options = groups.flatMap(({ members }) =>
    members.map(({ uid, displayName }) => ({ value: uid, label: displayName })),
  );
  return (
    <>
      <SelectField
        hideLabel
        label="Type or component"
        value={open?.uid ?? ""}
        options={[{ value: "", label: "Choose a type…" }, ...options]}
        onChange={onOpen}
        className="@2xl:hidden"
      />
      <nav aria-label="Types and components" className="space-y-4 @max-2xl:hidden">
        {groups.map(({ title, members }) => (
          <div key={title}>
            <p className="mb-1 px-2.5 text-xs font-medium text-muted">{title}</p>
            {members.map(({ uid, displayName, state }) => (
              <button
                key={uid}
                type="button"
                aria-current={uid === open?.uid || undefined}
                onClick={() => onOpen(uid)}
                className="flex h-8 w-full items-center gap-2 rounded-lg px-2.5 text-sm hover:bg-ink/5 aria-[current]:bg-ink/7 aria-[current]:font-medium"
              >
                <span className="truncate">{displayName}</span>
                {state !== "saved" && (
                  <span
                    role="img"
                    aria-label={state}
                    className="ml-auto size-1.5 shrink-0 rounded-full bg-warning"
                  />
                )}
              </button>
            ))}
          </div>
        ))}
      </nav>
    </>
  );
}
