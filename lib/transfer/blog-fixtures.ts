import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { readSource } from "./read-source";
import type { Destination, ReadOptions, Source, SourceArticle } from "./source";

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
  { from = ".", ...options }: ReadOptions & { from?: string } = {},
): Promise<Omit<Source, "articles"> & { articles: ReadArticle[] }> {
  const source = await readSource(join(await writeBlog(files), from), options);
  const destination: Destination = {
    addressOf: (origin) => `/articles/${source.articles.find((other) => other.origin === origin)?.slug}`,
    upload: async (path) => ({ id: 1, url: `/uploads/${basename(path)}`, mime: "image/png" }),
  };
  const articles: ReadArticle[] = [];
  for (const article of source.articles) {
    const notes = article.remarks.map(({ message }) => message);
    const { content, cover } = await article.compose(destination, (_, message) => notes.push(message));
    articles.push({ ...article, date: article.date?.toISOString(), content, cover: cover?.url, notes });
  }
  return { ...source, articles };
}
