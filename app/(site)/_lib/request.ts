import { notFound } from "next/navigation";

export interface QueryProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export interface SlugProps {
  params: Promise<{ slug: string }>;
}

/** A parameter's first value, or "" if it is absent. */
export async function readParameter({ searchParams }: QueryProps, name: string): Promise<string> {
  return [(await searchParams)[name]].flat()[0] ?? "";
}

/** Anything but a page number is a 404, so that a list does not answer at endless addresses. */
export function parsePageNumber(text: string | null): number {
  if (!text) return 1;
  return /^[1-9]\d{0,5}$/.test(text) ? Number(text) : notFound();
}

export async function readPageNumber(props: QueryProps): Promise<number> {
  return parsePageNumber(await readParameter(props, "page"));
}

export async function readSlug({ params }: SlugProps): Promise<string> {
  const { slug } = await params;
  // A slug never needs escaping, so there is nothing to decode or to look for.
  return slug.includes("%") ? notFound() : slug;
}
