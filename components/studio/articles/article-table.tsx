import type { ReactNode } from "react";
import { LuTrash2 } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Checkbox, Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Article } from "@/lib/client";
import { SampleBadge, StateBadge } from "../badges";
import { HighlightedName, MatchingPassage } from "../list/highlighted";
import type { Selection } from "../list/use-selection";
import { nameOf } from "../wording";
import { articlePath } from "./article-query";
import { Thumbnail } from "./thumbnail";

interface RowProps {
  selection: Selection<Article>;
  /** Shows each article's own date in place of when it was last edited. */
  byDate: boolean;
  onBin: (article: Article) => void;
}

function ArticleRow({ article, selection, byDate, onBin }: RowProps & { article: Article }) {
  const state = <StateBadge state={article.editorial?.state} />;
  const time = byDate ? (
    article.date && <Time value={article.date} />
  ) : (
    <Time value={article.updatedAt} recent />
  );
  const marks = (
    <>
      {article.kind === "page" && <Badge>Page</Badge>}
      <SampleBadge of={article} />
    </>
  );
  return (
    <Row selected={selection.has(article)}>
      <td>
        {selection.allows(article) && (
          <Checkbox
            label={`Select ${nameOf(article)}`}
            checked={selection.has(article)}
            onChange={() => selection.toggle(article)}
          />
        )}
      </td>
      <td>
        <div className="relative flex items-center gap-3">
          <span className="@max-xl:hidden">
            <Thumbnail cover={article.cover} />
          </span>
          <div className="min-w-0">
            <div className="flex items-center gap-2">
              <Link
                href={articlePath(article)}
                title={nameOf(article)}
                className="line-clamp-2 font-medium wrap-anywhere after:absolute after:inset-0 @xl:line-clamp-1"
              >
                <HighlightedName of={article} />
              </Link>
              <span className="contents @max-xl:hidden">{marks}</span>
            </div>
            <MatchingPassage of={article} />
            <div className="mt-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted @xl:hidden">
              {state} {marks} {time}
            </div>
          </div>
        </div>
      </td>
      <td className="@max-xl:hidden">{state}</td>
      <td className="truncate text-muted @max-4xl:hidden">{article.category?.name}</td>
      <td className="truncate text-muted @max-4xl:hidden">{article.author?.name}</td>
      <td className="truncate text-muted @max-xl:hidden">{time}</td>
      <td>
        {article.editorial?.can.bin && (
          <IconButton
            label={`Move ${nameOf(article)} to the bin`}
            title="Move to bin"
            icon={LuTrash2}
            onClick={() => onBin(article)}
          />
        )}
      </td>
    </Row>
  );
}

export function ArticleTable({ articles, ...row }: RowProps & { articles: Article[] }): ReactNode {
  const { selection, byDate } = row;
  const head = (
    <>
      <td className="w-9">
        {articles.some(selection.allows) && (
          <Checkbox
            label="Select all on this page"
            checked={selection.isComplete}
            mixed={selection.entries.length > 0 && !selection.isComplete}
            onChange={selection.isComplete ? selection.clear : selection.selectAll}
          />
        )}
      </td>
      <th>Name</th>
      <th className="w-24 @max-xl:hidden">State</th>
      <th className="w-30 @max-4xl:hidden">Category</th>
      <th className="w-32 @max-4xl:hidden">Author</th>
      <th className="w-32 @max-xl:hidden">{byDate ? "Date" : "Edited"}</th>
      <th className="w-13">
        <span className="sr-only">Actions</span>
      </th>
    </>
  );
  return (
    <Table label="Articles" head={head}>
      {articles.map((article) => (
        <ArticleRow key={article.documentId} article={article} {...row} />
      ))}
    </Table>
  );
}
