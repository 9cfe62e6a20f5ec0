import type { Plugin } from "../plugin";
import { APPROVE, CONFIGURE, SEND_BACK, SUBMIT } from "./moves";
import { createReviewTables, forgetReview } from "./store";

const group = "Review";

export const review: Plugin = {
  name: "review",
  rights: [
    { permission: SUBMIT, group, label: "Submit for review, and withdraw", heldBy: ["editor", "author"] },
    { permission: APPROVE, group, label: "Approve", heldBy: ["editor"] },
    { permission: SEND_BACK, group, label: "Request changes", heldBy: ["editor"] },
    { permission: CONFIGURE, group, label: "Switch review on and off", heldBy: [] },
  ],
  migrations: [{ name: "tables", up: createReviewTables }],
  uidColumns: ["masthead_reviewed_types", "masthead_reviews", "masthead_review_notes"].map((table) => ({
    table,
    column: "type",
  })),
  async afterWrite(tx, { action, uid, entryId }) {
    if (action === "purge") await forgetReview(tx, uid, entryId);
  },
};
