import { TextSelection } from "@tiptap/pm/state";
import { expect, test } from "vitest";
import { markdownFormat } from "./markdown/format";
import { replaceContent } from "./replace-content";
import { editing, rangeOf } from "./test-editing";

const { edit, open } = editing(markdownFormat);

/** Replaces the text while the caret follows "here", then types a mark to show where it ended up. */
function caretAfter(before: string, after: string, typedFirst = ""): string {
  return edit(before, (tr) => {
    tr.setSelection(TextSelection.create(tr.doc, rangeOf(tr.doc, "here")[1])).insertText(typedFirst);
    replaceContent(tr, open(after).doc, markdownFormat);
    tr.insertText("^");
  });
}

test("the caret stays put while the text changes above, below and beside it", () => {
  expect(caretAfter("One\n\nStay here now\n\nThree", "# New\n\nUno\n\nStay here now")).toBe(
    "# New\n\nUno\n\nStay here^ now",
  );
  expect(caretAfter("- a\n- Stay here now", "- a\n- Please stay here now")).toBe(
    "- a\n- Please stay here^ now",
  );
});

test("a space that was just typed, and so is not stored yet, survives a merge", () => {
  expect(caretAfter("One\n\nStay here", "Uno\n\nStay here", " ")).toBe("Uno\n\nStay here ^");
});
