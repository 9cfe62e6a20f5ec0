import { READ, type Plugin } from "@/lib/cms";
import { createAddressTable, rememberAddress } from "./addresses";
import { prepareSave } from "./prepare-save";
import { contentTypes, TAG } from "./schemas";

export { movedTo } from "./addresses";

/** Articles, categories, tags, authors and the site's settings. */
export const publication: Plugin = {
  name: "publication",
  contentTypes,
  grants: {
    public: Object.fromEntries(contentTypes.map(({ uid }) => [uid, READ])),
    author: { [TAG]: { create: "all" } },
  },
  migrations: [{ name: "addresses", up: createAddressTable }],
  uidColumns: [{ table: "masthead_addresses", column: "type" }],
  beforeSave: prepareSave,
  afterWrite: rememberAddress,
};
