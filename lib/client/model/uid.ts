import type { ComponentUid, ContentTypeUid, UidOfKind } from "./registry";

export type ContentType = ContentTypeUid;
export type CollectionType = UidOfKind<"collectionType">;
export type SingleType = UidOfKind<"singleType">;
export type Component = ComponentUid;
export type Schema = ContentType | Component;
