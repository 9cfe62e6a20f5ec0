import type { TypeBuilder } from "@/lib/builder";
import type { Routes } from "../call";
import { accountRoutes } from "./account-routes";
import { adminRoutes } from "./admin-routes";
import { builderRoutes } from "./builder-routes";
import { cdnRoutes } from "./cdn-routes";
import { importRoutes } from "./import-routes";
import { mediaRoutes } from "./media-routes";
import { memberListRoutes } from "./member-routes";
import { operationsRoutes } from "./operations-routes";
import { twoFactorRoutes } from "./two-factor-routes";
import { webhookRoutes } from "./webhook-routes";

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
