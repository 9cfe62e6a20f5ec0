export * from "./access";
export { recordAudit } from "./audit/record-audit";
export { findInWholeBin, findReferrersOfBin, tallyBin } from "./bin/whole-bin";
export * from "./cache";
export * from "./cluster";
export { modelOf, migrateCms, openCms, withUnmigrated, type Cms, type CmsOptions } from "./cms";
export type { Context } from "./context";
export { CSV_START, csvLine, withoutFormulaGuard } from "./csv";
export type { Database, Notices } from "./database/database";
export { identifier, insertInto, raw, sql, update, type Sql } from "./database/sql";
export { openSqlite } from "./database/sqlite";
export { announceFigure } from "./documents/hooks";
export { paginationOf, readQuery, type JsonPage, type Page } from "./documents/reading";
export { revisionOf, withRevision } from "./documents/revision";
export { Documents, type WriteParams } from "./documents/service";
export { storedDocuments, type StoredVersion } from "./documents/stored-versions";
export * from "./editorial";
export { CmsError, invalid, invalidFields, invalidKey, notFound, SetupError, unavailable } from "./errors";
export * from "./fetcher";
export { isEmail } from "./fields/constraints";
export { coerce, expectedOf } from "./fields/scalars";
export { toSlug } from "./fields/slug";
export { dismissFailedJob, listFailedJobs } from "./job-failures";
export { runJobOnce, startJobs } from "./jobs";
export type { Layout } from "./layouts/layout";
export { layouts, mayConfigure, readLayouts, setLayout } from "./layouts/layouts";
export { limits } from "./limits";
export { placeLink } from "./links/place-link";
export { findReferrers } from "./links/references";
export { mailer, verifySmtp } from "./mail/mailer";
export { deliverMail, sendMail, type Mail } from "./mail/send-mail";
export * from "./media";
export { discardFromOutbox, listOutbox, retryOutbox, tallyOutbox } from "./outbox/backlog";
export { enqueue, type Courier } from "./outbox/messages";
export type { DocumentEvent, Job, Migration, PendingSave, Plugin, WriteAction } from "./plugin";
export { textIn, tooMuchText } from "./query/answer-size";
export { outlineOf } from "./query/outline";
export { parsePaging } from "./query/parse-paging";
export { parseQuery, QUERY_PARAMETERS, type Params } from "./query/parse-query";
export type { Entry } from "./query/query";
export { alternativesOf, isReachable, isReadable } from "./query/readable";
export { readRelated, withOrigin, type RelatedRequest } from "./query/related";
export { NameClashError } from "./schema/build-model";
export { mirroredRelations } from "./schema/check-attribute";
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
export { shapeBehind, shapeOfValue } from "./schema/shape-behind";
export { shapesWithin } from "./schema/shapes-within";
export * from "./storage/copy";
export type { MaintainOptions, Outcome } from "./storage/maintain";
export { formatPlan } from "./storage/plan/plan";
export { readConfigFile, unicodeEncoding, withPlainLines } from "./text-files";
export { asList, isDictionary, isNestedDeeperThan, type Dictionary } from "./values";
export { FORMAT } from "./storage/stored-state";
export { savedIn, type Span } from "./revert/trail";
export { syncToDisk } from "./sync-to-disk";
