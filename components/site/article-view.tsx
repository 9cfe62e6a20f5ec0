import type { ReactNode } from "react";
import { Markdown } from "@/components/markdown/markdown";
import type { Article, MediaFile, Picture, Term } from "@/lib/client";
import { Byline, Kicker } from "./article-labels";
import { Cover } from "./cover";
import { PageHeading } from "./page-heading";
import { entryPath } from "./paths";
import { readingTime } from "./wording";

function OpeningPicture({ file }: { file: MediaFile }): ReactNode {
  return (
    // A small picture is not blown up.
    <figure className="mx-auto mb-10 sm:mb-16" style={{ maxWidth: file.width ?? undefined }}>
      <Cover file={file} isFirst sizes="(min-width: 1216px) 1152px, 100vw" className="max-h-168" />
      {file.caption && <figcaption className="mt-3 text-[0.8125rem] text-muted">{file.caption}</figcaption>}
    </figure>
  );
}

function Tags({ tags }: { tags: Term[] }): ReactNode {
  if (tags.length === 0) return null;
  return (
    <ul aria-label="Tags" className="mx-auto mt-12 flex max-w-measure flex-wrap gap-2 text-sm">
      {tags.map((tag) => (
        <li key={tag.documentId} className="min-w-0">
          <a
            href={entryPath("tags", tag)}
            className="block rounded-2xl border border-line-strong px-3.5 py-1.5 hover:border-ink"
          >
            {tag.name}
          </a>
        </li>
      ))}
    </ul>
  );
}

interface ArticleViewProps {
  article: Article;
  timeZone: string | null;
  /** The library images in its text. */
  pictures?: Picture[];
  /** Takes the place of a text that has to be paid for. */
  paywall?: ReactNode;
}

/** A whole article. It loads nothing, so it can show a draft as well as a published version. */
export function ArticleView({ article, timeZone, pictures, paywall }: ArticleViewProps): ReactNode {
  const content = article.content ?? "";
  return (
    <article>
      <PageHeading
        label={<Kicker article={article} className="justify-center" />}
        title={article.name ?? "Untitled"}
        standfirst={article.excerpt}
      >
        {article.kind === "post" && (
          <Byline article={article} timeZone={timeZone} className="justify-center">
            {!paywall && <span>{readingTime(content)}</span>}
          </Byline>
        )}
      </PageHeading>
      {article.cover ? (
        <OpeningPicture file={article.cover} />
      ) : (
        <hr className="mx-auto mb-10 w-16 border-ink sm:-mt-4 sm:mb-12" />
      )}
      {paywall ?? <Markdown source={content} pictures={pictures} className="mx-auto" />}
      <Tags tags={article.tags ?? []} />
    </article>
  );
}
