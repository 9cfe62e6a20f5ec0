export { anonymousActor, staffRoles, systemActor, tokenTypes, type Actor } from "./access/actor";
export { createFirstAdmin, issueSetupToken, setupState } from "./access/first-admin";
export { actions, authorize, may, type Action, reachOf, READ } from "./access/rights";
export { memberOfSession, signIn, signOut, type Session } from "./access/sessions";
export { createStaffMember, resetStaffPassword, staffActor, type StaffMember } from "./access/staff";
export { actorOfToken, createApiToken, revokeApiToken } from "./access/tokens";
export { modelOf, openCms, type Cms } from "./cms";
export type { Context } from "./context";
export type { Database } from "./database/database";
export { identifier, sql } from "./database/sql";
export { revisionOf } from "./documents/revision";
export type { Documents } from "./documents/service";
export { CmsError, invalid, invalidKey, notFound, SetupError } from "./errors";
export { toSlug } from "./fields/slug";
export { startJobs } from "./jobs";
export { limits } from "./limits";
export { openUpload } from "./media/open-upload";
export { discardFiles, receiveFile, registerFile, uploadFile, type ReceivedFile } from "./media/upload-file";
export type { DocumentEvent, PendingSave, Plugin } from "./plugin";
export type { Params } from "./query/parse-query";
export type { Entry } from "./query/query";
export { alternativesOf, isReachable, isReadable } from "./query/readable";
export { NameClashError } from "./schema/build-model";
export type { ContentTypeSchema, ScalarType, SchemaSource } from "./schema/definition";
export {
  FILE_UID,
  isApiType,
  isNested,
  type ContentType,
  type Field,
  type Model,
  type NestedField,
  type ScalarField,
  type Shape,
} from "./schema/model";
export { asList, isDictionary, type Dictionary } from "./values";
