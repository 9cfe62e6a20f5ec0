import { READ, type Plugin } from "@/lib/cms";
import { adoptPaths, createAddressTable, pathsOf, rememberAddress } from "./addresses";
import { layouts } from "./layouts";
import { prepareSave } from "./prepare-save";
import { createPreviewLinkTable, endPreviewLinks } from "./preview-links";
import { components, contentTypes, TAG } from "./schemas";

export { MOVE_TAGS, movedTo } from "./addresses";
export { createPreviewLink, listPreviewLinks, openPreviewLink, revokePreviewLink } from "./preview-links";

/** Articles, categories, tags, authors and the site's settings. */
export const publication: Plugin = {
  name: "publication",
  contentTypes,
  components,
  layouts,
  grants: {
    public: Object.fromEntries(contentTypes.map(({ uid }) => [uid, READ])),
    author: { [TAG]: { create: "all" } },
  },
  migrations: [
    { name: "addresses", up: createAddressTable },
    { name: "preview-links", up: createPreviewLinkTable },
  ],
  uidColumns: [{ table: "masthead_addresses", column: "type" }],
  pathsOf,
  adoptPaths,
  beforeSave: prepareSave,
  async afterWrite(tx, event) {
    await rememberAddress(tx, event);
    await endPreviewLinks(tx, event);
  },
};
