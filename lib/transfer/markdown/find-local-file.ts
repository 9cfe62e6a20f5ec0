import { posix } from "node:path";
import { foldersAbove } from "./inherited-fields";
import { MARKDOWN } from "./list-files";
import type { PostFile } from "./post-file";

/** Folders whose files a generator serves from the top of the site. */
const SERVED_FOLDERS = ["static", "public", "", "assets", "content", "src"];
/** Astro's usual names for `src`. */
const ALIAS = /^[@~]\/?/;

/** The file that a post means by an address on its own site, if the blog's tree holds it. */
export function findLocalFile(
  { blog, fields, path: postPath }: PostFile,
  address: string,
): string | undefined {
  const path = address.replaceAll("\\", "/");
  // A page's address ends in a folder that its source may not have, and relative links start from there.
  const beside = [posix.dirname(postPath), postPath.replace(MARKDOWN, "")];
  const served = foldersAbove(postPath).flatMap((above) =>
    SERVED_FOLDERS.map((name) => posix.join(above, name)),
  );

  // Some Jekyll themes let a post name the folder of its images.
  const ownFolder = fields.text("media_subpath", "img_path");

  const candidates = [
    ...(ownFolder ? [posix.join(ownFolder, path)] : []),
    ...(path.startsWith("/") ? [] : beside.map((folder) => posix.join(folder, path))),
    ...(path.startsWith("../") ? [] : served.map((folder) => posix.join(folder, path.replace(ALIAS, "")))),
  ];
  for (const candidate of candidates.flatMap((name) => [
    name,
    name.normalize("NFC"),
    name.normalize("NFD"),
  ])) {
    const found = blog.tree.locate(candidate);
    if (found) return found;
  }
  return undefined;
}
