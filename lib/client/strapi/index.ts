// The types of `@strapi/strapi` in a project. They only declare: `lib/strapi` provides the values.
import type { ContentTypeUid } from "../model/registry";
import type { ControllerHandler, RouteConfig, RouteInput, Strapi } from "./core";
import type { UntypedRecord } from "./untyped";

export type * as Schema from "../model/schema";
export type * as Struct from "../model/struct";
export type * as UID from "../model/uid";
export type * as Core from "./core";
export type * as Data from "./data";

type CoreAction = "find" | "findOne" | "create" | "update" | "delete";

type Extension<Methods> = Methods & ThisType<UntypedRecord>;
type Extends<Methods> = Extension<Methods> | ((given: { strapi: Strapi }) => Extension<Methods>);
type Factory = (given: { strapi: Strapi }) => UntypedRecord;

interface RouterOptions {
  prefix?: string;
  only?: CoreAction[];
  except?: CoreAction[];
  config?: Partial<Record<CoreAction, RouteConfig>>;
}

export declare const factories: {
  createCoreController(
    uid: ContentTypeUid,
    actions?: Extends<Partial<Record<CoreAction, ControllerHandler>> & UntypedRecord>,
  ): Factory;
  createCoreService(uid: ContentTypeUid, methods?: Extends<UntypedRecord>): Factory;
  createCoreRouter(uid: ContentTypeUid, options?: RouterOptions): { prefix?: string; routes: RouteInput[] };
};
