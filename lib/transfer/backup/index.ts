export { describeBackup, describeRestore } from "./describe";
export { backups, type BackupSettings } from "./plugin";
export { backupStatus } from "./record";
export type { BackedUpSite } from "./site";
