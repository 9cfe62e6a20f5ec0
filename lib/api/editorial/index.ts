import type { Routes } from "../call";
import { auditRoutes } from "./audit-routes";
import { reviewRoutes } from "./review-routes";
import { scheduleRoutes } from "./schedule-routes";

/** Review, scheduling and the audit log. */
export function editorialRoutes(publicUrl: string): Routes {
  return { ...reviewRoutes(publicUrl), ...scheduleRoutes, ...auditRoutes };
}
