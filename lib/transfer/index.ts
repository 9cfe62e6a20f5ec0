export { describeReport } from "./describe-report";
export { loadSource, type Progress } from "./load/load-source";
export { transfer } from "./plugin";
export { readSource } from "./read-source";
export type { ReadOptions } from "./source";
