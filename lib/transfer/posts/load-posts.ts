import { parseHtml, figure, tag } from "../html/tree";
import { ImportError } from "../import-error";
import type { ContentItem, Naming, Run } from "../reader";
import { markOf, type Note } from "../source";
import { pageOf, UNNAMED_SITE } from "./addresses";
import { namePosts } from "./name-posts";
import { ARTICLES, type Details, type Heading, type Post } from "./post";
import { writeBody, type Destination } from "./write-body";

interface Blog extends Omit<Destination, "slugs"> {
  headings: Heading[];
  /** Reads the export a second time. */
  posts: AsyncIterable<Post>;
}

/** A cover must be an upload. One that could not be stored opens the text instead, so that its link is kept. */
async function textAndCover({ body, cover }: Details, destination: Destination, note: Note) {
  const file = cover && (await destination.files.store(cover, note));
  if (!cover || file?.mime.startsWith("image/"))
    return { content: await writeBody(body, destination, note), cover: file?.id ?? null };
  const content = await writeBody(body, destination, note);
  if (content.includes(cover.url)) return { content, cover: null };
  const opening = parseHtml(
    figure(tag("img", { src: cover.url, alt: cover.alternativeText }), cover.caption),
  );
  return { content: `${await writeBody(opening, destination, note)}\n\n${content}`.trimEnd(), cover: null };
}

/** The fingerprint is that of the result, so a later import that brings a missing file updates the post. */
async function toItem(post: Post, naming: Naming, destination: Destination): Promise<ContentItem> {
  const { origin, key, status, title, isScheduled, oldPaths } = post.heading;
  const remarks = [...post.heading.remarks];
  const note: Note = (topic, message) => void remarks.push({ topic, message });
  const details = post.details(note);
  const { kind, excerpt, category = null, author = null, tags } = details;
  const date = post.heading.date?.toISOString();
  const createdAt = details.createdAt?.toISOString() ?? date;
  const updatedAt = [createdAt, details.updatedAt?.toISOString()].filter(Boolean).sort().at(-1);
  const data = { kind, date, excerpt: excerpt || null, ...(await textAndCover(details, destination, note)) };
  const related = { category, author, tags };
  return {
    ...{ origin, uid: ARTICLES, key, status, oldPaths, remarks },
    fingerprint: markOf(title, status, isScheduled, oldPaths, data, related),
    publishAt: (isScheduled && post.heading.date) || null,
    // A scheduled post's date is still to come.
    timestamps: isScheduled && !details.createdAt ? {} : { createdAt, updatedAt, publishedAt: date },
    compose: () => ({ data: { ...naming, ...data }, related }),
  };
}

function explained(error: unknown): unknown {
  const isOverflow = error instanceof RangeError && error.message.includes("call stack");
  return isOverflow ? new ImportError("Its text is nested too deeply to convert.") : error;
}

/** Makes an article of each post. */
export async function loadPosts(run: Run, { headings, posts, site, files }: Blog): Promise<void> {
  const namings = await namePosts(run, headings);
  const slugs = new Map<string, string>();
  for (const { key, status, isScheduled, oldPaths } of headings) {
    // A link must not give away the title of what is not public.
    if (status !== "published" && !isScheduled) continue;
    const { slug } = namings.get(key) as Naming;
    for (const path of oldPaths) slugs.set(pageOf(new URL(path, UNNAMED_SITE)), slug);
  }

  async function* items(): AsyncIterable<ContentItem> {
    let done = 0;
    for await (const post of posts) {
      const { origin, key } = post.heading;
      run.progress(++done, headings.length);
      const destination = { site, files: files.shownIn(key), slugs };
      const item = await toItem(post, namings.get(key) as Naming, destination).catch((error: unknown) =>
        run.refuse(origin, explained(error)),
      );
      if (item) yield item;
    }
  }
  await run.load(items());
}
