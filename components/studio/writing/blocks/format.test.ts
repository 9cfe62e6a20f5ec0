import { expect, test } from "vitest";
import type { Block } from "@/lib/client/model/values";
import { isBlock } from "@/lib/cms/fields/blocks";
import { editing, rangeOf, retype } from "../test-editing";
import { blocksFormat } from "./format";

const { edit } = editing(blocksFormat);

const text = (value: string, style = {}) => ({ type: "text", text: value, ...style });
const item = (value: string) => ({ type: "list-item", children: [text(value)] });

const STORED = [
  { type: "heading", level: 2, anchor: "menu", children: [text("Heading")] },
  {
    type: "paragraph",
    align: "center",
    children: [
      text("Plain\nbroken "),
      text("coloured", { color: "red", bold: true, italic: false }),
      { type: "link", url: "/a", target: "_blank", rel: "", children: [text("linked", { underline: true })] },
      text(""),
    ],
  },
  { type: "paragraph", children: [text("")] },
  { type: "quote", children: [text("Quoted")] },
  { type: "code", language: "js", children: [text("first\nsecond")] },
  {
    type: "list",
    format: "ordered",
    children: [
      { type: "list", format: "unordered", indentLevel: 1, children: [item("Orphan")] },
      { ...item("Outer"), id: 7 },
      { type: "list", format: "unordered", indentLevel: 1, children: [item("Inner")] },
    ],
  },
  { type: "image", image: { url: "/uploads/a.png", alternativeText: null, width: 3 }, children: [text("")] },
  { type: "video", src: "/a.mp4" },
  { type: "paragraph", children: [{ type: "mention", user: 1 }] },
  { type: "list", format: "ordered", children: [] },
] as Block[];

test.each(["Heading", "Plain", "coloured", "inke", "Quoted", "second", "Orphan", "Outer", "Inner"])(
  "changing “%s” keeps every other block and property, known or not",
  (word) => {
    expect(edit(STORED, retype(word, "new"))).toEqual(
      JSON.parse(JSON.stringify(STORED).replace(word, "new")),
    );
  },
);

test("untouched blocks are the very objects that were read", () => {
  const saved = edit(STORED, retype("Heading", "new"));
  STORED.slice(1).forEach((block, index) => expect(saved?.[index + 1]).toBe(block));
});

test("an image keeps its file's record when it is described", () => {
  const saved = edit(STORED.slice(6, 7), (tr) => tr.setNodeAttribute(0, "alt", "A plate"));
  expect(saved).toMatchObject([{ image: { url: "/uploads/a.png", alternativeText: "A plate", width: 3 } }]);
});

test("new text is written in the shape that the API accepts, and none is null", () => {
  const saved = edit(null, (tr) => {
    const { schema } = tr.doc.type;
    tr.insertText("Our menu").addMark(...rangeOf(tr.doc, "menu"), schema.mark("link", { href: "/menu" }));
    tr.addMark(...rangeOf(tr.doc, "Our"), schema.mark("strike"));
  });
  const link = { type: "link", url: "/menu", children: [text("menu")] };
  expect(saved).toEqual([
    { type: "paragraph", children: [text("Our", { strikethrough: true }), text(" "), link, text("")] },
  ]);
  expect(saved?.every(isBlock)).toBe(true);
  expect(edit(saved, (tr) => tr.delete(0, tr.doc.content.size))).toBeNull();
});
