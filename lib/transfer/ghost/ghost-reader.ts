import { relative } from "node:path";
import { ImportError } from "../import-error";
import { findExports, openExport, type ExportKind } from "../posts/find-exports";
import { loadPosts } from "../posts/load-posts";
import { MediaFolder } from "../posts/media-folder";
import { OldFiles } from "../posts/old-files";
import { TAGS, type Heading, type Post } from "../posts/post";
import type { Reader, Run } from "../reader";
import { peekText, type TextFile } from "../text/open-text";
import { detailsOf, publicTags } from "./details";
import { headingOf } from "./heading";
import { ghostSite } from "./site";
import { Survey } from "./survey";
import { readRows } from "./tables";

const GHOST: ExportKind = {
  name: /\.json$/i,
  // A tool that sorts keys puts `data` first, and `meta` out of sight.
  begins: (head) =>
    /^\s*\{\s*"db"\s*:\s*\[\s*\{\s*"(meta|data)"/.test(head) ||
    (/^[\s[]*\{\s*"(meta|data)"\s*:\s*\{/.test(head) && /"exported_on"|"posts"\s*:\s*\[/.test(head)),
};

/** Ghost leaves an export in its content folder before each upgrade. */
async function newestExport(path: string, run: Run): Promise<string> {
  const dated: [time: number, file: string][] = [];
  for (const file of await findExports(path, GHOST))
    dated.push([Number(/"exported_on"\s*:\s*(\d+)/.exec(await peekText(file))?.[1] ?? 0), file]);
  const [newest = path, ...older] = dated.sort(([a], [b]) => b - a).map(([, file]) => file);
  for (const file of older) run.skip(relative(path, file), "The folder holds a newer export");
  return newest;
}

/** By each post's place. One that is refused, or that the export holds twice, has none. */
function headingsOf(survey: Survey, run: Run): Map<number, Heading> {
  const headings = new Map<number, Heading>();
  const keys = new Set<string>();
  for (const [place, outline] of survey.outlines.entries()) {
    try {
      const heading = headingOf(outline, survey, run.options.dateOrder);
      if (keys.has(heading.key))
        throw new ImportError("An earlier post has the same uuid, or the same id and slug.");
      keys.add(heading.key);
      headings.set(place, heading);
    } catch (error) {
      run.refuse(outline.origin, error);
    }
  }
  return headings;
}

async function* postsOf(
  file: TextFile,
  headings: Map<number, Heading>,
  survey: Survey,
  run: Run,
): AsyncGenerator<Post> {
  let place = 0;
  for await (const found of readRows(file.chunks())) {
    if (found.table !== "posts") continue;
    const heading = headings.get(place++);
    if (heading)
      yield { heading, details: (note) => detailsOf(found.row, survey, run.options.dateOrder, note) };
  }
}

/** Tags and authors come after the posts, so the export is read twice. One that is cut off changes nothing. */
async function read(path: string, run: Run): Promise<void> {
  const site = ghostSite(run.options.siteUrl);
  const files = new OldFiles(run, site, await MediaFolder.open(run.options.uploads, path));
  const file = await openExport(await newestExport(path, run), run);
  const survey = new Survey(run, site.url?.pathname ?? "/");
  for await (const found of readRows(file.chunks())) {
    survey.add(found);
    await run.surveyed();
  }
  if (survey.outlines.length === 0)
    throw new ImportError("It is a Ghost export, but holds no posts or pages.");

  const headings = headingsOf(survey, run);
  await loadPosts(run, {
    site,
    files,
    headings: [...headings.values()],
    posts: postsOf(file, headings, survey, run),
  });
  await run.include(TAGS, publicTags(survey.unusedTags(), survey));
  survey.leftOut.report(run);
}

/** Reads an export of any version of Ghost, or a folder with one and its images. */
export const ghostReader: Reader = {
  format: "Ghost export",
  reads: "a Ghost export (.json, or a zip with its images)",
  types: ["articles"],
  recognises: async (path, { type = "articles" }) =>
    type === "articles" && (await findExports(path, GHOST)).length > 0,
  read,
};
