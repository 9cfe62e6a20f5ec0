import type { ReactNode } from "react";
import { LuPlus, LuX } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import type { WebhookForm } from "@/lib/client/studio/webhooks";

interface HeaderRow {
  key: number;
  name: string;
  value: string;
  /** The server has a value for it, which stays unless another is typed. */
  isStored: boolean;
}

export function headerRowsOf(names: readonly string[]): HeaderRow[] {
  return names.map((name, key) => ({ key, name, value: "", isStored: true }));
}

export function headersOf(rows: readonly HeaderRow[]): WebhookForm["headers"] {
  const filled = rows.filter(({ name, value }) => name || value);
  return Object.fromEntries(filled.map(({ name, value }) => [name.trim(), value || null]));
}

export function HeaderFields({
  rows,
  onChange,
}: {
  rows: HeaderRow[];
  onChange: (rows: HeaderRow[]) => void;
}): ReactNode {
  const edit = (row: HeaderRow, change: Partial<HeaderRow>) =>
    onChange(rows.map((other) => (other === row ? { ...row, ...change } : other)));
  const add = () =>
    onChange([...rows, { key: (rows.at(-1)?.key ?? 0) + 1, name: "", value: "", isStored: false }]);
  return (
    <fieldset className="space-y-2">
      <legend className="text-[0.8125rem] font-medium">Headers</legend>
      {rows.map((row, index) => (
        <div key={row.key} className="grid grid-cols-[2fr_3fr_auto] gap-2">
          <TextField
            label={`Name of header ${index + 1}`}
            hideLabel
            placeholder="Name"
            autoComplete="off"
            autoFocus={!row.isStored}
            readOnly={row.isStored}
            value={row.name}
            onChange={({ target }) => edit(row, { name: target.value })}
          />
          <TextField
            label={`Value of header ${index + 1}`}
            hideLabel
            placeholder={row.isStored ? "Hidden; type to replace" : "Value"}
            autoComplete="off"
            spellCheck={false}
            value={row.value}
            onChange={({ target }) => edit(row, { value: target.value })}
          />
          <IconButton
            label={`Remove header ${index + 1}`}
            icon={LuX}
            onClick={() => onChange(rows.filter((other) => other !== row))}
          />
        </div>
      ))}
      <Button icon={LuPlus} onClick={add}>
        Add a header
      </Button>
    </fieldset>
  );
}
