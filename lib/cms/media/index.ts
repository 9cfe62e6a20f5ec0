export { fileSchema } from "./file-schema";
export { createFolder, listFolders, removeFolder, updateFolder } from "./folders";
export { identify } from "./identify";
export { browseLibrary } from "./library";
export { measurePictures } from "./measure-pictures";
export { isOfAllowedKind, mediaKindOf } from "./media-kind";
export { openUpload } from "./open-upload";
export { fileToEdit, replaceFile } from "./replace-file";
export type { S3Settings } from "./s3-client";
export { s3FileStore } from "./s3-file-store";
export {
  discardFiles,
  kilobytes,
  newHash,
  receiveFile,
  registerFile,
  uploadFile,
  type ReceivedFile,
} from "./upload-file";
export { downloadFile, mayFetchFiles, uploadFromUrl } from "./upload-from-url";
