import { z } from "zod";
import {
  isDictionary,
  limits,
  may,
  type Context,
  type Dictionary,
  type Documents,
  type Page,
  type Params,
} from "@/lib/cms";

const LONGEST_TEXT = 300;
const LONGEST_LIST = 25;

export const paging = {
  page: z.int().min(1).default(1),
  pageSize: z.int().min(1).max(limits.maxPageSize).default(20),
};

export function pageOf({ page, pageSize }: { page: number; pageSize: number }): Params {
  return { pagination: { page, pageSize, withCount: true } };
}

/** A token that may see drafts is shown them, since drafts are what it writes, and each entry's state. */
export function viewFor(ctx: Context, { type }: Documents, status?: string): Params {
  const seesDrafts = may(ctx, type, "readDrafts");
  return { status: status ?? (seesDrafts ? "draft" : "published"), withEditorial: seesDrafts };
}

/** Without what is empty, and with what is long cut short. Each cut says so. */
export function compact(value: unknown): unknown {
  if (typeof value === "string" && value.length > LONGEST_TEXT)
    return `${value.slice(0, LONGEST_TEXT).replace(/\p{Cs}$/u, "")}… [cut: ${value.length} characters in all]`;
  if (Array.isArray(value)) {
    const kept = value.slice(0, LONGEST_LIST).map(compact);
    return value.length > LONGEST_LIST ? [...kept, `[cut: ${value.length} items in all]`] : kept;
  }
  if (!isDictionary(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, inner]) => (inner === null ? [] : [[key, compact(inner)]])),
  );
}

export function shown({ editorial, ...entry }: Dictionary): Dictionary {
  return isDictionary(editorial)
    ? { ...entry, editorial: { state: editorial.state, revision: editorial.revision } }
    : entry;
}

export function briefly(entry: Dictionary): unknown {
  return compact(shown(entry));
}

export function listed({
  entries,
  pagination,
}: {
  entries: Dictionary[];
  pagination: Page["pagination"];
}): Dictionary {
  return { entries: entries.map(briefly), pagination };
}
