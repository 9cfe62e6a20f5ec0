export { cachedLookup } from "./cached-lookup";
export {
  ACCESS_TAG,
  changesAfter,
  markChanged,
  markChangedBySql,
  REVISIONS_TAG,
  type TagChange,
} from "./changes";
export { collectTags, dependOn, keepUncached, SITE_TAG } from "./collect-tags";
export { createResponseCache, type SharedAnswer } from "./response-cache";
