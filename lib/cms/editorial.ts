export { exportAudit, listAudit, summarizeAudit, type AuditEntry } from "./audit/read-audit";
export { describeReview } from "./review/describe-review";
export { reviewQueue } from "./review/review-queue";
export { reviewedTypes, setReviewRequired } from "./review/reviewed-types";
export { requiresReview } from "./review/store";
export { updateReview } from "./review/update-review";
export { cancelScheduled, schedule } from "./schedule/edit-schedule";
export { calendarOf, listSchedule, scheduleOf } from "./schedule/list-schedule";
