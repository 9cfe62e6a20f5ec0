export { isUnannounced, withoutAnnouncing, type LoggedEvent } from "./event-log";
export { followOthers } from "./follow-others";
export { lastTimeOf, runOnce } from "./run-once";
export { sharedSecret } from "./shared-secret";
