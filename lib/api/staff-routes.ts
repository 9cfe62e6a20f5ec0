import type { Routes } from "./call";
import { accountRoutes } from "./staff/account-routes";
import { adminRoutes } from "./staff/admin-routes";
import { mediaRoutes } from "./staff/media-routes";

/** The underscore of `/api/_staff` keeps these clear of every route that a content type can have. */
export function staffRoutes(publicUrl: string): Routes {
  return { ...accountRoutes(publicUrl), ...adminRoutes(publicUrl), ...mediaRoutes };
}
