import type { Metadata } from "next";
import { unstable_rethrow } from "next/navigation";
import type { ReactNode } from "react";
import { Failure, FAILURE_TITLE } from "@/components/site/failure";
import { NotFound } from "@/components/site/not-found";
import { dropScripts, failPage, runtime, setPageStatus } from "@/lib/runtime";

type Handler<Props, Result> = (props: Props) => Promise<Result>;

interface Fallbacks<Result> {
  missing(): Result;
  failed(reference: string | undefined): Result;
}

export const NOT_FOUND_METADATA: Metadata = { title: "Page not found", robots: { index: false } };

/**
 * Next.js answers `notFound()` and any error with an empty body, which only a script fills. So the website
 * catches both first, and renders those pages like any other.
 */
export function withFallbacks<Props, Result>(
  handle: Handler<Props, Result>,
  { missing, failed }: Fallbacks<Result>,
): Handler<Props, Result> {
  return (props) =>
    handle(props).catch((error: { digest?: string }) => {
      if (error.digest === "NEXT_HTTP_ERROR_FALLBACK;404") {
        setPageStatus(404);
        dropScripts();
        return missing();
      }
      unstable_rethrow(error);
      return failed(failPage(error));
    });
}

/** Such a page may be cached, unless it asks who is reading. One with effects, as the cart has, is no `sitePage`. */
export function sitePage<Props>(render: Handler<Props, ReactNode>): Handler<Props, ReactNode> {
  return withFallbacks<Props, ReactNode>(
    (props) => {
      runtime().allowCaching();
      return render(props);
    },
    { missing: () => <NotFound />, failed: (reference) => <Failure reference={reference} /> },
  );
}

/** A `sitePage` that is sent without React, so a client component in it would never come to life. */
export function readingPage<Props>(render: Handler<Props, ReactNode>): Handler<Props, ReactNode> {
  return sitePage((props) => {
    dropScripts();
    return render(props);
  });
}

export function siteMetadata<Props>(describe: Handler<Props, Metadata>): Handler<Props, Metadata> {
  return withFallbacks(describe, {
    missing: () => NOT_FOUND_METADATA,
    failed: () => ({ title: FAILURE_TITLE }),
  });
}
