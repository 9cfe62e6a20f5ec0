import type { ReactNode } from "react";
import { LuEye, LuEyeOff, LuX } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/field";
import type { Layout, TypeModel } from "@/lib/client";
import { moved, SMALL_BUTTON, SortableList } from "../fields/sortable-list";
import { columnLabel, possibleColumns } from "./list-query";

type Placed = Layout["fields"][number];

const MOST_COLUMNS = 8;

export function FieldOrder({
  fields,
  onChange,
}: {
  fields: Placed[];
  onChange: (fields: Placed[]) => void;
}): ReactNode {
  const change = (name: string, changes: Partial<Placed>) =>
    onChange(fields.map((field) => (field.name === name ? { ...field, ...changes } : field)));
  return (
    <SortableList
      label="Fields"
      entries={fields}
      keyOf={({ name }) => name}
      nameOf={({ name }) => name}
      onMove={(key, to) => onChange(moved(fields, ({ name }) => name === key, to))}
      className="space-y-1"
    >
      {({ name, label = "", hint = "", hidden = false }, { handle, arrows }) => (
        <div className="flex items-center gap-1 rounded-lg bg-sunken p-1">
          {handle}
          <div className="grid min-w-0 grow grid-cols-1 items-center gap-1 sm:grid-cols-[7rem_1fr_1.3fr]">
            <code
              title={name}
              className={`truncate font-mono text-xs text-muted ${hidden ? "line-through" : ""}`}
            >
              {name}
            </code>
            <TextField
              label={`Label of ${name}`}
              hideLabel
              placeholder="Label"
              maxLength={80}
              value={label}
              onChange={(event) => change(name, { label: event.target.value })}
            />
            <TextField
              label={`Hint of ${name}`}
              hideLabel
              placeholder="Hint"
              maxLength={300}
              value={hint}
              onChange={(event) => change(name, { hint: event.target.value })}
            />
          </div>
          {arrows}
          <IconButton
            label={`${hidden ? "Show" : "Hide"} ${name}`}
            icon={hidden ? LuEyeOff : LuEye}
            onClick={() => change(name, { hidden: !hidden })}
            className={SMALL_BUTTON}
          />
        </div>
      )}
    </SortableList>
  );
}

interface ColumnOrderProps {
  type: TypeModel;
  columns: string[];
  onChange: (columns: string[]) => void;
}

export function ColumnOrder({ type, columns, onChange }: ColumnOrderProps): ReactNode {
  const labelOf = (name: string) => columnLabel(type, name);
  const isFull = columns.length >= MOST_COLUMNS;
  const others = isFull ? [] : possibleColumns(type).filter((name) => !columns.includes(name));
  return (
    <>
      <SortableList
        label="Columns"
        entries={columns}
        keyOf={(name) => name}
        nameOf={(name) => `the column ${labelOf(name)}`}
        onMove={(key, to) => onChange(moved(columns, (name) => name === key, to))}
        className="mb-2 space-y-1"
      >
        {(name, { handle, arrows }) => (
          <div className="flex items-center gap-1 rounded-lg bg-sunken p-1 text-sm">
            {handle}
            <span className="grow truncate first:pl-2">{labelOf(name)}</span>
            {arrows}
            <IconButton
              label={`Remove the column ${labelOf(name)}`}
              icon={LuX}
              onClick={() => onChange(columns.filter((other) => other !== name))}
              className={SMALL_BUTTON}
            />
          </div>
        )}
      </SortableList>
      <SelectField
        label="Add a column"
        hideLabel
        value=""
        options={[
          { value: "", label: isFull ? `A list has at most ${MOST_COLUMNS} columns` : "Add a column…" },
          ...others.map((name) => ({ value: name, label: labelOf(name) })),
        ]}
        onChange={(name) => onChange([...columns, name])}
      />
    </>
  );
}
