import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import type { BlogSource, Destination, SourceArticle } from "./markdown/blog-source";
import { readBlog as readSource } from "./markdown/read-blog";
import type { ImportOptions } from "./options";

export type Files = Record<string, string | Buffer>;

/** Writes the files into a folder that lasts as long as the test. */
export async function writeBlog(files: Files): Promise<string> {
  const parent = await mkdtemp(join(tmpdir(), "masthead-blog-"));
  onTestFinished(() => rm(parent, { recursive: true, force: true }));
  const folder = join(parent, "site");
  await mkdir(folder);
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
  return folder;
}

/** A file with these lines of YAML front matter. */
export function post(frontMatter: string, body = "Text."): string {
  return `---\n${frontMatter}\n---\n\n${body}\n`;
}

interface ReadArticle extends Omit<SourceArticle, "date"> {
  date: string | undefined;
  content: string;
  cover: string | undefined;
  notes: string[];
}

/** Reads a blog with no site to go to: an article's address is its own slug, and a file's is its name. */
export async function readBlog(
  files: Files,
  { from = ".", ...options }: ImportOptions & { from?: string } = {},
): Promise<Omit<BlogSource, "articles"> & { articles: ReadArticle[] }> {
  const source = await readSource(join(await writeBlog(files), from), options);
  const destination: Destination = {
    addressOf: (origin) => `/articles/${source.articles.find((other) => other.origin === origin)?.slug}`,
    async file({ address, content }, note) {
      if (typeof content !== "string")
        return void note("file", `${address} is on another site, and was not fetched.`);
      return { id: 1, documentId: "file", url: `/uploads/${basename(content)}`, mime: "image/png" };
    },
  };
  const articles: ReadArticle[] = [];
  for (const article of source.articles) {
    const notes = article.remarks.map(({ message }) => message);
    const { content, cover } = await article.compose(destination, (_, message) => notes.push(message));
    articles.push({ ...article, date: article.date?.toISOString(), content, cover: cover?.url, notes });
  }
  return { ...source, articles, refused: source.refused.map(({ origin, reason }) => ({ origin, reason })) };
}
