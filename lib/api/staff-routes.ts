import type { TypeBuilder } from "@/lib/builder";
import type { Routes } from "./call";
import { accountRoutes } from "./staff/account-routes";
import { adminRoutes } from "./staff/admin-routes";
import { builderRoutes } from "./staff/builder-routes";
import { cdnRoutes } from "./staff/cdn-routes";
import { importRoutes } from "./staff/import-routes";
import { mediaRoutes } from "./staff/media-routes";
import { memberListRoutes } from "./staff/member-routes";
import { operationsRoutes } from "./staff/operations-routes";
import { twoFactorRoutes } from "./staff/two-factor-routes";
import { webhookRoutes } from "./staff/webhook-routes";

/** The underscore of `/api/_staff` keeps these clear of every route that a content type can have. */
export function staffRoutes(publicUrl: string, builder: TypeBuilder | undefined): Routes {
  return {
    ...accountRoutes(publicUrl, { hasBuilder: builder !== undefined }),
    ...twoFactorRoutes(publicUrl),
    ...adminRoutes(publicUrl),
    ...mediaRoutes,
    ...memberListRoutes,
    ...webhookRoutes,
    ...cdnRoutes,
    ...operationsRoutes,
    ...importRoutes,
    ...(builder && builderRoutes(builder)),
  };
}
