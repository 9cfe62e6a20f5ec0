import type { Node } from "@tiptap/pm/model";
import { Selection, type Transaction } from "@tiptap/pm/state";
import type { MediaFile } from "@/lib/client";

/** The nearest place for a block, without cutting a paragraph in two: above it from its start, else below. */
function placeFor(block: Node, tr: Transaction, pos: number): number {
  const $pos = tr.doc.resolve(pos);
  if (!$pos.parent.isTextblock && $pos.parent.canReplaceWith($pos.index(), $pos.index(), block.type))
    return pos;
  for (let depth = $pos.depth; depth > 0; depth--) {
    const above = depth === $pos.depth && $pos.parentOffset === 0;
    const index = $pos.index(depth - 1) + (above ? 0 : 1);
    if ($pos.node(depth - 1).canReplaceWith(index, index, block.type)) {
      return above ? $pos.before(depth) : $pos.after(depth);
    }
  }
  return pos;
}

/** Gives each image a line of its own. A caret that was waiting at `pos` goes on below them. */
export function insertImages(tr: Transaction, files: MediaFile[], pos: number): Transaction {
  const { schema } = tr.doc.type;
  const blocks = files.map((file) => {
    const image = schema.node("image", { src: file.url, alt: file.alternativeText ?? "", file });
    return image.isInline ? schema.node("paragraph", null, image) : image;
  });
  if (!blocks[0]) return tr;
  const place = placeFor(blocks[0], tr, pos);
  const { empty, $from } = tr.selection;
  const caretWaits = empty && $from.pos === pos && place > pos && $from.pos === $from.end();
  if (!caretWaits) return tr.insert(place, blocks);
  const end = blocks.reduce((sum, block) => sum + block.nodeSize, place);
  tr.insert(place, [...blocks, schema.node("paragraph")]);
  return tr.setSelection(Selection.near(tr.doc.resolve(end)));
}
