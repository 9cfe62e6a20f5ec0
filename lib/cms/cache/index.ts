export { cachedLookup } from "./cached-lookup";
export { ACCESS_TAG, changesAfter, fileTag, markChanged, type TagChange } from "./changes";
export { collectTags, dependOn, keepUncached, SITE_TAG } from "./collect-tags";
