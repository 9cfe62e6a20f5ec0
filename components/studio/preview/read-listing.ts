/** What a page tells search engines and social networks about itself. */
export interface Listing {
  title: string;
  cardTitle: string;
  description: string;
  siteName: string;
  url: URL;
  image: string;
}

/** Reads the page's head as a crawler would, so the previews cannot drift from what the website sends. */
export async function readListing(path: string): Promise<Listing> {
  const response = await fetch(path);
  if (!response.ok) throw new Error("The draft could not be read. Check that you are still signed in.");
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const meta = (name: string): string =>
    page.querySelector<HTMLMetaElement>(`meta[name="${name}"], meta[property="${name}"]`)?.content ?? "";
  return {
    title: page.title,
    cardTitle: meta("og:title"),
    description: meta("description"),
    siteName: meta("og:site_name"),
    url: new URL(meta("og:url"), location.href),
    image: meta("og:image"),
  };
}
