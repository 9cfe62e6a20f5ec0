import type { Routes } from "../call";
import { auditRoutes } from "./audit-routes";
import { jobRoutes } from "./job-routes";
import { reviewRoutes } from "./review-routes";
import { scheduleRoutes } from "./schedule-routes";
import { tokenChangeRoutes } from "./token-change-routes";

/** Review, scheduling, failed jobs, the audit log, and reverting a token's changes. */
export function editorialRoutes(publicUrl: string): Routes {
  return {
    ...reviewRoutes(publicUrl),
    ...scheduleRoutes,
    ...jobRoutes,
    ...auditRoutes,
    ...tokenChangeRoutes,
  };
}
