import { basename } from "node:path";
import { findExports, openExport, type ExportKind } from "../posts/find-exports";
import { loadPosts } from "../posts/load-posts";
import { MediaFolder } from "../posts/media-folder";
import { OldFiles } from "../posts/old-files";
import type { Post } from "../posts/post";
import type { Reader, Run } from "../reader";
import type { TextFile } from "../text/open-text";
import { detailsOf } from "./details";
import { readItem } from "./item";
import { readWxr, type Part } from "./read-wxr";
import { Survey } from "./survey";

const WXR: ExportKind = {
  name: /\.(xml|wxr)$/i,
  // JSON or Markdown may quote an export, but PHP's warnings may come ahead of a real one.
  begins: (head) =>
    /^\s*(<|(PHP )?(Warning|Notice|Deprecated))/.test(head) &&
    /<rss[\s>]/.test(head) &&
    /wordpress\.org\/export\/|:wxr_version>/i.test(head),
};

type Files = [name: string, text: TextFile][];

async function* partsOf(files: Files): AsyncGenerator<{ part: Part; place: number; file: string }> {
  let place = 0;
  for (const [name, text] of files) {
    for await (const part of readWxr(text.chunks()))
      yield { part, place: place++, file: files.length > 1 ? name : "" };
  }
}

async function* postsOf(files: Files, survey: Survey, { options }: Run): AsyncGenerator<Post> {
  for await (const { part, place, file } of partsOf(files)) {
    const heading = survey.headings.get(place);
    if (heading)
      yield { heading, details: (note) => detailsOf(readItem(part, file), survey, options.dateOrder, note) };
  }
}

/** A post may refer to what comes after it, so the export is read twice. One that is cut off changes nothing. */
async function read(path: string, run: Run): Promise<void> {
  const folder = await MediaFolder.open(run.options.uploads, path);
  const exports: Files = [];
  for (const file of await findExports(path, WXR))
    exports.push([basename(file), await openExport(file, run)]);
  const survey = new Survey(run);
  for await (const { part, place, file } of partsOf(exports)) {
    survey.add(part, place, file);
    await run.surveyed();
  }

  const files = new OldFiles(run, survey, folder);
  const whyMissing =
    run.options.uploads || run.options.fetchMedia
      ? "No file was found. The notes on files say why"
      : "The export has no files. They come with --uploads or --fetch-media";
  // First, so that each is stored with its own caption, and whether or not a post shows it.
  for (const attachment of survey.attachments.values()) {
    await run.surveyed();
    const file = await files.store(attachment, run.noteFor(attachment.origin));
    if (!file) survey.leftOut.add("attachment", whyMissing);
  }
  await loadPosts(run, {
    site: survey,
    files,
    headings: [...survey.headings.values()],
    posts: postsOf(exports, survey, run),
  });
  await survey.terms.includeTheRest(run, survey.home);
  survey.leftOut.report(run);
}

/** Reads a WXR file of any version, or a folder with the parts of one. */
export const wordpressReader: Reader = {
  format: "WordPress export",
  reads: "a WordPress export (.xml, or a zip of them)",
  types: ["articles"],
  recognises: async (path) => (await findExports(path, WXR)).length > 0,
  read,
};
