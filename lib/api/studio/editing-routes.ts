import { isApiType, type Model } from "@/lib/cms";
import type { Routes } from "../call";
import { binRoutes } from "./bin-routes";
import { contentRoutes } from "./content-routes";
import { findingRoutes } from "./finding-routes";
import { linkTargetRoutes } from "./link-targets";
import { modelRoutes } from "./model-routes";

/** What the studio's screens need besides the content API. */
export function editingRoutes({ types }: Model): Routes {
  return Object.assign(
    {},
    modelRoutes,
    linkTargetRoutes,
    binRoutes,
    findingRoutes,
    ...[...types.values()].filter(isApiType).map(contentRoutes),
  );
}
