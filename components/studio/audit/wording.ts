import { spelledOut } from "../history/wording";

export const READ_AUDIT = "plugin::audit.log.read";

const ACTIONS: Record<string, string> = {
  "audit.export": "Exported the log",
  "cdn.purge": "Cleared the CDN",
  "content.autosave": "Edited",
  "content.bin": "Moved to the bin",
  "content.create": "Created",
  "content.discard": "Discarded the draft",
  "content.publish": "Published",
  "content.purge": "Deleted for ever",
  "content.restore": "Restored from the bin",
  "content.restore-version": "Restored a version",
  "content.revert": "Reverted a token’s changes",
  "content.unpublish": "Unpublished",
  "content.update": "Saved",
  "export.write": "Exported content",
  "import.start": "Started an import",
  "import.undo": "Undid an import",
  "layout.update": "Changed a layout",
  "mcp.call": "Called a tool",
  "mcp.call-failed": "A tool failed",
  "member.sign-in": "A member signed in",
  "member.sign-in-failed": "A member failed to sign in",
  "order.fulfil": "Fulfilled an order",
  "order.refund": "Refunded an order",
  "outbox.discard": "Discarded a message",
  "outbox.retry": "Retried the outbox",
  "review.approve": "Approved",
  "review.assign": "Assigned",
  "review.comment": "Commented",
  "review.send-back": "Requested changes",
  "review.submit": "Submitted for review",
  "review.withdraw": "Withdrew from review",
  "role.update": "Changed a role’s rights",
  "schedule.cancel": "Took off the schedule",
  "schedule.fail": "Schedule failed",
  "schedule.publish": "Scheduled to publish",
  "schedule.unpublish": "Scheduled to unpublish",
  "schema.update": "Changed the model",
  "settings.update": "Changed a setting",
  "staff.create": "Created an account",
  "staff.disable-two-factor": "Turned off two-factor sign-in",
  "staff.enable-two-factor": "Turned on two-factor sign-in",
  "staff.invite": "Invited",
  "staff.remove": "Removed an account",
  "staff.renew-recovery-codes": "Replaced recovery codes",
  "staff.reset-password": "Changed a password",
  "staff.sign-in": "Signed in",
  "staff.sign-in-failed": "Failed to sign in",
  "staff.sign-out": "Signed out",
  "staff.sign-out-elsewhere": "Signed out elsewhere",
  "staff.update": "Changed an account",
  "staff.use-recovery-code": "Used a recovery code",
  "staff.withdraw-invitation": "Withdrew an invitation",
  "token.create": "Created a token",
  "token.revert": "Reverted a token’s change",
  "token.revoke": "Revoked a token",
  "webhook.create": "Created a webhook",
  "webhook.delete": "Deleted a webhook",
  "webhook.replace-secret": "Replaced a webhook’s secret",
  "webhook.resend": "Resent a delivery",
  "webhook.test": "Tested a webhook",
  "webhook.update": "Changed a webhook",
};

/** A plugin may log actions of its own, which are spelt out from their names. */
export function describeAction(action: string): string {
  return ACTIONS[action] ?? spelledOut(action);
}

export function isAlarming(action: string): boolean {
  return /(purge|fail|failed)$/.test(action);
}
