export type { ArchiveEntry } from "./entry";
export { archiveKind } from "./kind";
export { readTar, writeTar, type TarInput } from "./tar";
export { readArchive, unpackArchive } from "./unpack";
export { openZip, type Zip } from "./zip";
