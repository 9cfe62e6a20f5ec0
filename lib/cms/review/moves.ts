export const stages = ["draft", "in-review", "approved"] as const;
export type Stage = (typeof stages)[number];

export const SUBMIT = "plugin::review.moves.submit";
export const APPROVE = "plugin::review.moves.approve";
export const SEND_BACK = "plugin::review.moves.sendBack";
export const CONFIGURE = "plugin::review.settings.update";

export const moveNames = ["submit", "withdraw", "approve", "send-back"] as const;
export type MoveName = (typeof moveNames)[number];

interface Move {
  from: readonly Stage[];
  to: Stage;
  right: string;
  /** What its maker must also be allowed on the document. */
  needs: "update" | "readDrafts";
  /** Completes "You may not …". */
  wording: string;
}

export const moves: Record<MoveName, Move> = {
  submit: { from: ["draft"], to: "in-review", right: SUBMIT, needs: "update", wording: "submit" },
  withdraw: { from: ["in-review"], to: "draft", right: SUBMIT, needs: "update", wording: "withdraw" },
  approve: { from: ["in-review"], to: "approved", right: APPROVE, needs: "readDrafts", wording: "approve" },
  "send-back": {
    from: ["in-review", "approved"],
    to: "draft",
    right: SEND_BACK,
    needs: "readDrafts",
    wording: "send back",
  },
};
