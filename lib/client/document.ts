import type { Omission } from "./answers";
import type { GuardedQuery } from "./query";
import { dataOf, orNull, type Call, type Send } from "./transport";

export interface RestoredVersion<T> {
  data: T;
  /** What no longer fits the schema, or links to something that has gone. */
  leftOut: Omission[];
}

export function pathOf(base: string, id: string | number): string {
  // An address would swallow these, and the call would reach the whole list.
  if (/^\.{0,2}$/.test(String(id))) throw new TypeError(`"${id}" is not an id.`);
  return `${base}/${encodeURIComponent(id)}`;
}

/** Has a write fail with 412 if the document has been saved since that revision. */
export function ifMatch(revision: number | undefined): Record<string, string> {
  return revision === undefined ? {} : { "If-Match": `"${revision}"` };
}

function guarded({ ifRevision, ...query }: GuardedQuery<string> = {}): Call {
  return { query, headers: ifMatch(ifRevision) };
}

/** The calls on the document at `path`, which collections and single types share. They give the types. */
export class DocumentCalls {
  constructor(
    private readonly send: Send,
    private readonly path: string,
  ) {}

  find<T>(query?: object): Promise<T | null> {
    return orNull(dataOf(this.send("GET", this.path, { query })));
  }

  update<T>(data: object, query?: object): Promise<T> {
    return dataOf(this.send("PUT", this.path, { ...guarded(query), body: { data } }));
  }

  act<T>(action: "publish" | "unpublish" | "discard-draft" | "soft-delete", query?: object): Promise<T> {
    return dataOf(this.send("PUT", `${this.path}/${action}`, guarded(query)));
  }

  async restoreVersion<T>(versionId: number, query?: object): Promise<RestoredVersion<T>> {
    const path = `${pathOf(`${this.path}/versions`, versionId)}/restore`;
    const { data, meta } = await this.send<{ data: T; meta: { leftOut: Omission[] } }>(
      "POST",
      path,
      guarded(query),
    );
    return { data, leftOut: meta.leftOut };
  }

  versions<T>(query?: object): Promise<T> {
    return this.send("GET", `${this.path}/versions`, { query });
  }
}
