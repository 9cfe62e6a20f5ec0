import { keysOf } from "@/components/ui/choices";
import type { ListQuery, PublicationState, StudioModel, TypeModel } from "@/lib/client";
import { contentQuery, PUBLICATION_FILTERS } from "../content/list-query";
import {
  choiceParam,
  parseListParams,
  textParam,
  type ListParams,
  type SearchParams,
} from "../list/list-params";

export const SORTS = {
  edited: { label: "Recently edited", sort: "updatedAt:desc" },
  newest: { label: "Newest first", sort: "date:desc" },
  oldest: { label: "Oldest first", sort: "date:asc" },
  name: { label: "Name, A to Z", sort: "name:asc" },
  "name-desc": { label: "Name, Z to A", sort: "name:desc" },
};

export interface ArticleParams extends ListParams {
  state: PublicationState | "";
  /** A category's slug. */
  category: string;
  /** An author's slug. */
  author: string;
  sort: keyof typeof SORTS | "";
}

export function parseArticleParams(search: SearchParams): ArticleParams {
  return {
    ...parseListParams(search),
    state: choiceParam(search.state, keysOf(PUBLICATION_FILTERS)),
    category: textParam(search.category).trim(),
    author: textParam(search.author).trim(),
    sort: choiceParam(search.sort, keysOf(SORTS)),
  };
}

export function articlePath({ documentId }: { documentId: string }): string {
  return `/admin/articles/${encodeURIComponent(documentId)}`;
}

/** What a row of Home's recent work shows. It leaves out the text, which is most of an article's size. */
export const ROW_QUERY = {
  status: "draft",
  fields: ["name", "date", "kind", "sample", "updatedAt"],
  populate: { cover: true, category: { fields: ["name"] }, author: { fields: ["name"] } },
  withEditorial: true,
} satisfies ListQuery;

export function articleQuery(model: StudioModel, type: TypeModel, params: ArticleParams): ListQuery {
  const { category, author, sort } = params;
  return {
    ...contentQuery(model, type, { ...params, locale: "", sort: sort && SORTS[sort].sort }, ["kind", "date"]),
    filters: {
      ...(category && { category: { slug: { $eq: category } } }),
      ...(author && { author: { slug: { $eq: author } } }),
    },
  };
}
