import type { Page } from "@/lib/client";

export type SearchParams = Record<string, string | string[] | undefined>;

/** What every list keeps in its URL. An empty string is a parameter that is not set. */
export interface ListParams {
  q: string;
  page: number;
}

/** From one instant until before another, so that an address means the same to a reader in another zone. */
export interface DayParams {
  from: string;
  to: string;
}

const PAGE_SIZE = 25;
export const LONGEST_TEXT = 200;

export function textParam(value: SearchParams[string]): string {
  const text = (Array.isArray(value) ? value[0] : value) ?? "";
  return [...text.replace(/\p{Cc}/gu, " ")].slice(0, LONGEST_TEXT).join("");
}

export function choiceParam<Choice extends string>(
  value: SearchParams[string],
  choices: readonly Choice[],
): Choice | "" {
  return choices.find((choice) => choice === textParam(value)) ?? "";
}

export function instantParam(value: SearchParams[string]): string {
  const text = textParam(value);
  return /^\d{4}-/.test(text) && new Date(text).toJSON() === text ? text : "";
}

export function parseDayParams(search: SearchParams): DayParams {
  return { from: instantParam(search.from), to: instantParam(search.to) };
}

/** An address can be mistyped or out of date: whatever makes no sense is read as not set. */
export function parseListParams(search: SearchParams): ListParams {
  const page = textParam(search.page);
  return { q: textParam(search.q), page: /^[1-9]\d{0,6}$/.test(page) ? Number(page) : 1 };
}

export function listHref(path: string, { page, ...others }: ListParams): string {
  const search = new URLSearchParams(Object.entries(others).filter(([, value]) => value !== ""));
  if (page > 1) search.set("page", String(page));
  return search.size > 0 ? `${path}?${search}` : path;
}

/** The page that was asked for, or the last one if the list is no longer that long. */
export async function loadPage<T>(
  page: number,
  find: (pagination: { page: number; pageSize: number }) => Promise<Page<T>>,
  pageSize = PAGE_SIZE,
): Promise<Page<T>> {
  const found = await find({ page, pageSize });
  const last = Math.max(1, found.meta.pagination.pageCount);
  return page > last ? find({ page: last, pageSize }) : found;
}
