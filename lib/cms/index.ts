export { knownPermissions, permissionFor, refuseUnknownPermissions } from "./access/actions";
export {
  anonymousActor,
  livesByPermissions,
  staffRoles,
  systemActor,
  tokenTypes,
  type Actor,
} from "./access/actor";
export { secondsIn } from "./access/duration";
export { createFirstAdmin, issueSetupToken, setupState } from "./access/first-admin";
export { parseForm } from "./access/parse-form";
export { verifyPassword, withPasswordHashed } from "./access/passwords";
export { countAttempt, forgetAttempts, type RateLimit } from "./access/rate-limit";
export { actions, authorize, authorizeCall, may, mayCall, reachOf, READ, type Action } from "./access/rights";
export { hashSecret, newSecret, timeAfter } from "./access/secrets";
export { memberOfSession, signIn, signOut, type Session } from "./access/sessions";
export { createStaffMember, resetStaffPassword, staffActor, type StaffMember } from "./access/staff";
export { actorOfToken, createApiToken, listApiTokens, revokeApiToken } from "./access/tokens";
export { modelOf, migrateCms, openCms, type Cms, type CmsOptions } from "./cms";
export type { Context } from "./context";
export type { Database } from "./database/database";
export { identifier, sql } from "./database/sql";
export { revisionOf } from "./documents/revision";
export type { Documents } from "./documents/service";
export { CmsError, invalid, invalidFields, invalidKey, notFound, SetupError } from "./errors";
export { isEmail } from "./fields/constraints";
export { toSlug } from "./fields/slug";
export { startJobs } from "./jobs";
export { limits } from "./limits";
export { mailer } from "./mail/mailer";
export { deliverMail, sendMail, type Mail } from "./mail/send-mail";
export { openUpload } from "./media/open-upload";
export { discardFiles, receiveFile, registerFile, uploadFile, type ReceivedFile } from "./media/upload-file";
export { enqueue, UndeliverableError, type Courier } from "./outbox/messages";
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
export type { MaintainOptions, Outcome } from "./storage/maintain";
export { formatPlan } from "./storage/plan/plan";
export { asList, isDictionary, type Dictionary } from "./values";
