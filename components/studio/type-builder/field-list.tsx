import type { ReactNode } from "react";
import { LuLock, LuPencil, LuTrash2 } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import type { Attribute, SchemaField, SchemaShape } from "@/lib/client/studio/type-builder";
import { SortableList } from "../fields/sortable-list";
import { fieldTypeOf, RELATIONS } from "./field-types";

function describe(attribute: Attribute, shapes: SchemaShape[]): string {
  const { relation, target, component, components = [], required, unique, repeatable, multiple } = attribute;
  const named = [target, component, ...components].flatMap((uid) =>
    uid ? (shapes.find((shape) => shape.uid === uid)?.displayName ?? uid) : [],
  );
  const traits = Object.entries({
    required,
    unique,
    repeatable,
    multiple,
    private: attribute.private,
  }).flatMap(([trait, isOn]) => (isOn ? trait : []));
  const kind = RELATIONS[relation ?? ""] ?? fieldTypeOf(attribute).label;
  return [kind, [...named, ...(attribute.enum ?? [])].join(", "), ...traits].filter(Boolean).join(" · ");
}

function FieldRow({
  field,
  shapes,
  lead,
  children,
}: {
  field: SchemaField;
  shapes: SchemaShape[];
  lead: ReactNode;
  children?: ReactNode;
}) {
  const { name, savedName, attribute, state } = field;
  const { icon: Icon } = fieldTypeOf(attribute);
  const was = savedName !== null && savedName !== name ? `Was ${savedName} · ` : "";
  return (
    <div className="flex min-h-13 items-center gap-2 border-b border-line bg-surface">
      <div className="grid w-7 shrink-0 place-items-center text-muted">{lead}</div>
      <span className="grid size-8 shrink-0 place-items-center rounded-lg bg-sunken text-muted @max-md:hidden">
        <Icon aria-hidden className="size-4" />
      </span>
      <div className="min-w-0 grow pl-1">
        <p className="flex items-center gap-2 text-sm font-medium">
          <span className="truncate">{name}</span>
          {state === "new" && <Badge tone="success">New</Badge>}
          {state === "changed" && <Badge tone="warning">{was ? "Renamed" : "Changed"}</Badge>}
        </p>
        <p className="truncate text-xs text-muted">{was + describe(attribute, shapes)}</p>
      </div>
      {children}
    </div>
  );
}

interface FieldListProps {
  shape: SchemaShape;
  shapes: SchemaShape[];
  onEdit: (field: SchemaField) => void;
  onRemove: (field: SchemaField) => void;
  onMove: (name: string, to: number) => void;
}

export function FieldList({ shape, shapes, onEdit, onRemove, onMove }: FieldListProps): ReactNode {
  const fixed = shape.fields.filter(({ state }) => state === "fixed");
  const own = shape.fields.filter(({ state }) => state !== "fixed");
  return (
    <div className="border-t border-line">
      {fixed.length > 0 && (
        <ul aria-label="Built-in fields">
          {fixed.map((field) => (
            <li key={field.name}>
              <FieldRow field={field} shapes={shapes} lead={<LuLock aria-hidden className="size-3.5" />} />
            </li>
          ))}
        </ul>
      )}
      <SortableList
        label="Fields"
        entries={own}
        keyOf={({ name }) => name}
        nameOf={({ name }) => name}
        onMove={onMove}
      >
        {(field, { handle }) => (
          <FieldRow field={field} shapes={shapes} lead={handle}>
            <IconButton label={`Edit ${field.name}`} icon={LuPencil} onClick={() => onEdit(field)} />
            <IconButton
              label={`Remove ${field.name}`}
              icon={LuTrash2}
              onClick={() => onRemove(field)}
              className="-ml-2"
            />
          </FieldRow>
        )}
      </SortableList>
    </div>
  );
}
