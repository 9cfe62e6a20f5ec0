import { AsyncLocalStorage } from "node:async_hooks";
import type { IncomingMessage, ServerResponse } from "node:http";
import onHeaders from "on-headers";
import { cacheTagHeader, isAnonymousRead } from "@/lib/api/cache-tags";
import type { Runtime } from "@/lib/runtime/handover";

/** A page has the tags of the API's answers that it was built from. One answer without any makes it private. */
class PageSources {
  isAllowed = false;
  private isPrivate = false;
  private readonly tags = new Set<string>();
  private reading = 0;
  private isPromised = false;

  constructor(private readonly response: ServerResponse) {
    onHeaders(response, () => this.promise());
  }

  async read(answering: Promise<Response>): Promise<Response> {
    let tags: string[] | undefined;
    this.reading++;
    try {
      const answer = await answering;
      tags = answer.headers.get("cache-tag")?.split(",");
      return answer;
    } finally {
      this.reading--;
      this.add(tags);
    }
  }

  /** Next.js streams, so a part may be read after the header has gone. No cache keeps an answer that breaks off. */
  add(tags: readonly string[] | undefined): void {
    if (this.isPromised && !tags?.every((tag) => this.tags.has(tag))) {
      console.error("A page read more after its Cache-Tag was sent, and was cut off. Read outside Suspense.");
      this.response.destroy();
    }
    this.isPrivate ||= !tags;
    for (const tag of tags ?? []) this.tags.add(tag);
  }

  private promise(): void {
    const { response } = this;
    const isShared =
      this.isAllowed && !this.isPrivate && this.reading === 0 && !response.hasHeader("set-cookie");
    const value = isShared && cacheTagHeader(response.statusCode, this.tags);
    if (!value) return;
    response.setHeader("Cache-Tag", value);
    this.isPromised = true;
  }
}

const pages = new AsyncLocalStorage<PageSources | undefined>();

const NEXT_HEADER = /^(rsc$|next-|x-next|x-middleware-|x-matched-path$|x-now-|x-prerender-)/;

/** What Next.js's router fetches depends on the page that the browser is leaving, which such headers describe. */
function isFromRouter({ headers, url = "" }: IncomingMessage): boolean {
  return /[?&]_rsc\b/.test(url) || Object.keys(headers).some((name) => NEXT_HEADER.test(name));
}

/** True if nothing but its address can bear on the page that this request gets. */
export function asksForSharedPage(request: IncomingMessage): boolean {
  return isAnonymousRead(request.method, (name) => request.headers[name]) && !isFromRouter(request);
}

export function withPageTags<Result>(
  request: IncomingMessage,
  response: ServerResponse,
  render: () => Result,
): Result {
  return pages.run(asksForSharedPage(request) ? new PageSources(response) : undefined, render);
}

/** The part of the runtime through which a page reads, and says whether it may be cached. */
export function pageReads(fetch: Runtime["fetch"]): Pick<Runtime, "fetch" | "allowCaching" | "keepPrivate"> {
  return {
    fetch: (...call) => pages.getStore()?.read(fetch(...call)) ?? fetch(...call),
    allowCaching() {
      const page = pages.getStore();
      if (page) page.isAllowed = true;
    },
    keepPrivate: () => pages.getStore()?.add(undefined),
  };
}
