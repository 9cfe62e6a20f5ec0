import type { Command } from "@tiptap/core";
import { selectedRect } from "@tiptap/pm/tables";
import type { Editor } from "@tiptap/react";
import type { ReactNode } from "react";
import { LuAlignCenter, LuAlignLeft, LuAlignRight, LuTrash2 } from "react-icons/lu";
import { TbColumnInsertRight, TbColumnRemove, TbRowInsertBottom, TbRowRemove } from "react-icons/tb";
import { Divider, Tool } from "./tool";

/** Markdown aligns whole columns. */
function alignColumns(align: string): Command {
  return ({ state, tr }) => {
    const { map, tableStart, left, right } = selectedRect(state);
    for (const cell of map.cellsInRect({ left, right, top: 0, bottom: map.height })) {
      tr.setNodeAttribute(tableStart + cell, "align", align);
    }
    return true;
  };
}

const CHANGES = [
  { label: "Add a row below", icon: TbRowInsertBottom, command: "addRowAfter" },
  { label: "Add a column to the right", icon: TbColumnInsertRight, command: "addColumnAfter" },
  { label: "Delete the row", icon: TbRowRemove, command: "deleteRow" },
  { label: "Delete the column", icon: TbColumnRemove, command: "deleteColumn" },
] as const;

const ALIGNMENTS = [
  { label: "Align left", icon: LuAlignLeft, side: "left" },
  { label: "Centre", icon: LuAlignCenter, side: "center" },
  { label: "Align right", icon: LuAlignRight, side: "right" },
];

export function TableTools({ editor }: { editor: Editor }): ReactNode {
  return (
    <>
      {CHANGES.map(({ command, ...look }) => (
        <Tool key={command} {...look} editor={editor} apply={(chain) => chain[command]()} />
      ))}
      <Divider />
      {ALIGNMENTS.map(({ side, ...look }) => (
        <Tool key={side} {...look} editor={editor} apply={(chain) => chain.command(alignColumns(side))} />
      ))}
      <Divider />
      <Tool editor={editor} label="Delete the table" icon={LuTrash2} apply={(chain) => chain.deleteTable()} />
    </>
  );
}
