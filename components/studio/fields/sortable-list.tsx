"use client";

import { closestCenter, DndContext, PointerSensor, useSensor, useSensors } from "@dnd-kit/core";
import { SortableContext, useSortable, verticalListSortingStrategy } from "@dnd-kit/sortable";
import { CSS } from "@dnd-kit/utilities";
import clsx from "clsx";
import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { LuArrowDown, LuArrowUp, LuGripVertical } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";

export const SMALL_BUTTON = "size-7!";

/** Both are null in a list that cannot be reordered. */
export interface MoveControls {
  /** Dragged, or moved with the arrow keys, Home and End. */
  handle: ReactNode;
  /** For a pointer that cannot drag. */
  arrows: ReactNode;
}

interface SortableListProps<T> {
  label: string;
  entries: T[];
  keyOf: (entry: T) => string;
  nameOf: (entry: T) => string;
  /** How long the list is, when `entries` is only its start. */
  length?: number;
  /** Without it, the list cannot be reordered. */
  onMove: ((key: string, to: number) => void) | undefined;
  className?: string;
  children: (entry: T, controls: MoveControls, index: number) => ReactNode;
}

interface RowProps {
  id: string;
  name: string;
  index: number;
  last: number;
  move: ((to: number) => void) | undefined;
  children: (controls: MoveControls) => ReactNode;
}

export function moved<T>(list: T[], isMoved: (entry: T) => boolean, to: number): T[] {
  const entry = list.find(isMoved);
  return entry === undefined ? list : list.filter((other) => other !== entry).toSpliced(to, 0, entry);
}

function Row({ id, name, index, last, move, children }: RowProps) {
  const { setNodeRef, listeners, transform, transition, isDragging } = useSortable({ id, disabled: !move });

  function onKeyDown(event: KeyboardEvent) {
    const to = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (to >= 0 && to <= last) move?.(to);
  }

  const handle = move && (
    <IconButton
      {...listeners}
      label={`Reorder ${name}`}
      title="Drag, or press the up and down arrows"
      aria-keyshortcuts="ArrowUp ArrowDown Home End"
      icon={LuGripVertical}
      onKeyDown={onKeyDown}
      className={clsx(SMALL_BUTTON, "cursor-grab! touch-none")}
    />
  );
  const arrow = { tabIndex: -1, className: SMALL_BUTTON };
  const arrows = move && (
    <>
      <IconButton
        {...arrow}
        label={`Move ${name} up`}
        icon={LuArrowUp}
        disabled={index === 0}
        onClick={() => move(index - 1)}
      />
      <IconButton
        {...arrow}
        label={`Move ${name} down`}
        icon={LuArrowDown}
        disabled={index === last}
        onClick={() => move(index + 1)}
      />
    </>
  );
  return (
    <li
      ref={setNodeRef}
      style={{ transform: CSS.Translate.toString(transform && { ...transform, x: 0 }), transition }}
      className={clsx(isDragging && "relative z-10 opacity-90 *:shadow-lg")}
    >
      {children({ handle, arrows })}
    </li>
  );
}

// The list announces each move itself, by name and whatever made it.
const SILENT = { onDragStart: () => "", onDragOver: () => "", onDragEnd: () => "", onDragCancel: () => "" };

/** An ordered list whose entries move by drag, by keyboard or by button. */
export function SortableList<T>(props: SortableListProps<T>): ReactNode {
  const { label, entries, keyOf, nameOf, length = entries.length, onMove, className, children } = props;
  const sensors = useSensors(useSensor(PointerSensor, { activationConstraint: { distance: 4 } }));
  const [announcement, setAnnouncement] = useState("");
  const keys = entries.map(keyOf);

  function move(entry: T | undefined, to: number) {
    if (entry === undefined) return;
    onMove?.(keyOf(entry), to);
    setAnnouncement(`${nameOf(entry)} is now ${to + 1} of ${length}.`);
  }

  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{ announcements: SILENT, container: globalThis.document?.body }}
      onDragEnd={({ active, over }) => {
        if (over && over.id !== active.id)
          move(entries[keys.indexOf(String(active.id))], keys.indexOf(String(over.id)));
      }}
    >
      <SortableContext items={keys} strategy={verticalListSortingStrategy}>
        <ol aria-label={label} className={className}>
          {entries.map((entry, index) => (
            <Row
              key={keyOf(entry)}
              id={keyOf(entry)}
              name={nameOf(entry)}
              index={index}
              last={length - 1}
              move={onMove && length > 1 ? (to) => move(entry, to) : undefined}
            >
              {(controls) => children(entry, controls, index)}
            </Row>
          ))}
        </ol>
      </SortableContext>
      <p aria-live="polite" className="sr-only">
        {announcement}
      </p>
    </DndContext>
  );
}
