import { stat } from "node:fs/promises";
import { linesWithLikenesses } from "../load/ledger";
import { namePosts } from "../posts/name-posts";
import { ARTICLES } from "../posts/post";
import type { ContentItem, Naming, Reader, Related, Run } from "../reader";
import type { Destination, SourceArticle } from "./blog-source";
import { MARKDOWN } from "./list-files";
import { readBlog } from "./read-blog";
import { keysOf } from "./recognise";

interface Planned extends Naming {
  article: SourceArticle;
  key: string;
}

async function plan(run: Run, articles: SourceArticle[]): Promise<Planned[]> {
  const identities = articles.map(({ identity }) => identity);
  const keys = keysOf(identities, await linesWithLikenesses(run.ctx, ARTICLES), run.location);
  const byKey = new Map(articles.map((one) => [keys.get(one.identity) ?? one.identity.fingerprint, one]));
  const headings = [...byKey].map(([key, article]) => ({ ...article, key, title: article.name }));
  // A file is easily mended, so one with too long a title is refused rather than shortened.
  const namings = await namePosts(run, headings, (name) => name);
  return [...namings].map(([key, naming]) => ({ article: byKey.get(key) as SourceArticle, key, ...naming }));
}

function term(name: string): Related {
  return { name, orCreate: {} };
}

function toItem({ article, key, name, slug }: Planned, destination: Destination): ContentItem {
  const { origin, identity, status, remarks, kind, excerpt = null, category, author, tags } = article;
  const date = article.date?.toISOString();
  const updatedAt = [date, article.updatedAt?.toISOString()].filter(Boolean).sort().at(-1);
  return {
    ...{ origin, uid: ARTICLES, key, ...identity, status, remarks, oldPaths: article.oldPaths },
    timestamps: { createdAt: date, updatedAt, publishedAt: date },
    async compose(note) {
      const { content, cover } = await article.compose(destination, note);
      const isImage = cover?.mime.startsWith("image/");
      if (cover && !isImage) note("file", `Its cover ${cover.url} is no image, so it has none.`);
      return {
        data: { name, slug, kind, date, excerpt, content, cover: isImage ? cover?.id : null },
        related: {
          category: category ? term(category) : null,
          author: author ? term(author) : null,
          tags: tags.map(term),
        },
      };
    },
  };
}

async function read(path: string, run: Run): Promise<void> {
  const { format, articles, skipped, refused } = await readBlog(path, run.options, run.surveyed);
  run.format = format;
  for (const { origin, reason } of skipped) run.skip(origin, reason);
  for (const { origin, reason, cause } of refused) run.refuse(origin, cause ?? reason);

  const planned = await plan(run, articles);
  const addresses = new Map(planned.map(({ article, slug }) => [article.origin, `/articles/${slug}`]));
  const destination: Destination = {
    addressOf: (origin) => addresses.get(origin),
    file: (request, note) => run.file(request, note),
  };
  function* items(): Iterable<ContentItem> {
    for (const [index, one] of planned.entries()) {
      run.progress(index + 1, planned.length);
      yield toItem(one, destination);
    }
  }
  await run.load(items());
}

/** Reads a blog as Jekyll, Hugo, Zola, Astro and Eleventy keep it: its root, any folder of it, or one post. */
export const markdownReader: Reader = {
  format: "Markdown blog",
  reads: "a folder of Markdown posts, or one such file (.md, .markdown, .mdx)",
  types: ["articles"],
  recognises: async (path) => {
    const found = await stat(path);
    return found.isDirectory() || (found.isFile() && MARKDOWN.test(path));
  },
  read,
};
