export { layoutOf, rowsOf, type DatabaseLayout, type RowBatch } from "./layout";
export { holdsData } from "./holds-data";
export { isFromNewerRelease, replaceDatabase, type Replacement } from "./replace-database";
export { uploadKeys } from "./upload-keys";
