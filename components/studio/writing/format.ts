import type { Extensions } from "@tiptap/core";
import type { Node, Schema } from "@tiptap/pm/model";

/** A way to store rich text. Whatever is read and not edited is written back exactly. */
export interface Format<Value> {
  extensions: Extensions;
  read(value: Value, schema: Schema): Node;
  write(doc: Node): Value;
  /** For each block of `doc`, a text that is equal if they are stored alike, and empty if it is not stored. */
  fingerprints(doc: Node): string[];
}
