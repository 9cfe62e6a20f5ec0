import type { Construct, Extension } from "micromark-util-types";
import type { Processor } from "unified";

/** Matches nothing itself. It runs just before the list's own construct, and corrects what that is told. */
const beforeList: Construct = {
  tokenize(_effects, _ok, nok) {
    const flow = this.events.findLast(([, token]) => token.type === "chunkFlow")?.[1]._tokenizer;
    if (flow?.currentConstruct?.name === "codeIndented") this.interrupt = undefined;
    return nok;
  },
};

/**
 * In CommonMark a list must start at 1, and with text, only if it interrupts a paragraph. micromark
 * asks the same after indented code, and so would read `7. Stir` there as a paragraph.
 */
export const listAfterCode: Extension = {
  document: Object.fromEntries([..."0123456789*+-"].map((marker) => [marker.charCodeAt(0), beforeList])),
};

export function remarkListAfterCode(this: Processor): void {
  (this.data().micromarkExtensions ??= []).push(listAfterCode);
}
