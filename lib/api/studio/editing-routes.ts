import { isApiType, type Model } from "@/lib/cms";
import type { Routes } from "../call";
import { contentRoutes } from "./content-routes";
import { linkTargetRoutes } from "./link-targets";
import { modelRoutes } from "./model-routes";

/** What the list and edit screens need besides the content API. */
export function editingRoutes({ types }: Model): Routes {
  return Object.assign(
    {},
    modelRoutes,
    linkTargetRoutes,
    ...[...types.values()].filter(isApiType).map(contentRoutes),
  );
}
