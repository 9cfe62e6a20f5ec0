import type { ReactNode } from "react";
import { LuRotateCcw, LuTrash2 } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { marked, Passage } from "../list/highlighted";
import { counted, nameOf } from "../wording";
import { daysLeft, type BinEntry } from "./bin-query";

export interface EntryHandlers {
  onRestore: (entry: BinEntry) => void;
  onPurge: (entry: BinEntry) => void;
}

interface RowProps extends EntryHandlers {
  now: string;
  onPreview: (entry: BinEntry) => void;
}

const FEW_DAYS = 3;

function BinRow({ entry, now, onPreview, onRestore, onPurge }: RowProps & { entry: BinEntry }) {
  const { type, item } = entry;
  const inTitle = entry.highlights?.[type.titleField ?? ""];
  const kind = item.locale ? `${type.label} · ${item.locale}` : type.label;
  const days = daysLeft(entry, now);
  const timeLeft = (
    <span className={days <= FEW_DAYS ? "font-medium text-danger" : undefined}>
      {days === 0 ? "Goes today" : `${counted(days, "day")} left`}
    </span>
  );
  return (
    <Row>
      <td>
        <button
          type="button"
          title="Preview"
          aria-haspopup="dialog"
          onClick={() => onPreview(entry)}
          className="block py-0.5 text-left font-medium hover:underline"
        >
          <span className="line-clamp-2 wrap-anywhere @3xl:line-clamp-1">
            {inTitle ? marked(inTitle) : nameOf(item)}
          </span>
        </button>
        <Passage highlights={entry.highlights} titleField={type.titleField} />
        <p className="text-xs/5 wrap-anywhere text-muted @3xl:hidden">
          {kind} · Binned by {entry.deleted_by.name} · <span className="whitespace-nowrap">{timeLeft}</span>
        </p>
      </td>
      <td className="truncate text-muted @max-3xl:hidden">{kind}</td>
      <td className="truncate text-muted @max-3xl:hidden">{entry.deleted_by.name}</td>
      <td className="truncate text-muted @max-3xl:hidden">
        <Time value={entry.deleted_at} recent />
      </td>
      <td className="text-muted @max-3xl:hidden">{timeLeft}</td>
      <td>
        <div className="flex justify-end">
          {entry.editorial.can.restore && (
            <Button
              variant="quiet"
              icon={LuRotateCcw}
              aria-label={`Restore ${nameOf(item)}`}
              onClick={() => onRestore(entry)}
            >
              <span className="@max-xl:hidden">Restore</span>
            </Button>
          )}
          {entry.editorial.can.purge && (
            <IconButton
              label={`Delete ${nameOf(item)} for ever`}
              title="Delete for ever"
              icon={LuTrash2}
              onClick={() => onPurge(entry)}
            />
          )}
        </div>
      </td>
    </Row>
  );
}

export function BinTable({ entries, ...row }: RowProps & { entries: BinEntry[] }): ReactNode {
  const head = (
    <>
      <th>Name</th>
      <th className="w-28 @max-3xl:hidden">Type</th>
      <th className="w-28 @max-3xl:hidden">Binned by</th>
      <th className="w-32 @max-3xl:hidden">When</th>
      <th className="w-28 @max-3xl:hidden">Time left</th>
      <th className="w-24 @xl:w-38">
        <span className="sr-only">Actions</span>
      </th>
    </>
  );
  return (
    <Table label="Bin" head={head}>
      {entries.map((entry) => (
        <BinRow key={`${entry.type.uid} ${entry.id}`} entry={entry} {...row} />
      ))}
    </Table>
  );
}
