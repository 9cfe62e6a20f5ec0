import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NotFound } from "@/components/site/not-found";
import { runtime, setPageStatus } from "@/lib/runtime";

type Handler<Props, Result> = (props: Props) => Promise<Result>;

export const NOT_FOUND_METADATA: Metadata = { title: "Page not found", robots: { index: false } };

/**
 * Next.js answers `notFound()` with an empty body, which only a script fills. So the website catches
 * it first, and renders its 404 page like any other.
 */
function orWhenMissing<Props, Result>(
  handle: Handler<Props, Result>,
  missing: Result,
): Handler<Props, Result> {
  return (props) =>
    handle(props).catch((error: { digest?: string }) => {
      if (error.digest !== "NEXT_HTTP_ERROR_FALLBACK;404") throw error;
      setPageStatus(404);
      return missing;
    });
}

/** Such a page may be cached, unless it asks who is reading. One with effects, as the cart has, is no `sitePage`. */
export function sitePage<Props>(render: Handler<Props, ReactNode>): Handler<Props, ReactNode> {
  return (props) => {
    runtime().allowCaching();
    return orWhenMissing<Props, ReactNode>(render, <NotFound />)(props);
  };
}

export function siteMetadata<Props>(describe: Handler<Props, Metadata>): Handler<Props, Metadata> {
  return orWhenMissing(describe, NOT_FOUND_METADATA);
}
