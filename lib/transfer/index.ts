export { describeReport } from "./describe-report";
export { describeExport, exportPath } from "./export/export-path";
export { importPath } from "./import-path";
export type { Progress } from "./load/loader";
export { OPTIONS, type ImportOptions } from "./options";
export { transfer } from "./plugin";
export { describeSchemas, writeSchemas } from "./write-schemas";
