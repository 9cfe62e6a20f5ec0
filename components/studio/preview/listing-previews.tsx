import { useMemo, type ReactNode } from "react";
import { LuGlobe } from "react-icons/lu";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { useLoaded } from "@/components/ui/use-loaded";
import { reasonFor } from "../api";
import { readListing, type Listing } from "./read-listing";

/** About as many characters as a search engine shows. */
const ROOM = { title: 60, description: 160 };

function clip(text: string, room: number): string {
  const characters = [...text];
  return characters.length > room ? `${characters.slice(0, room).join("").trimEnd()}…` : text;
}

function Sample({ title, note, children }: { title: string; note: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title}>
      <h2 className="mb-2 eyebrow text-muted">{title}</h2>
      <div className="overflow-hidden rounded-xl border border-line bg-surface wrap-anywhere">{children}</div>
      <p className="mt-2 text-xs text-muted">{note}</p>
    </section>
  );
}

function SearchResult({ title, description, siteName, url }: Listing): ReactNode {
  const lengths = `Title: ${[...title].length} of about ${ROOM.title} characters. Description: ${[...description].length} of about ${ROOM.description}.`;
  return (
    <Sample title="Search result" note={`${lengths} Write an excerpt to choose the description.`}>
      <div className="p-4">
        <div className="flex items-center gap-3">
          <LuGlobe aria-hidden className="size-7 shrink-0 rounded-full bg-sunken p-1.5 text-muted" />
          <div className="min-w-0 *:truncate">
            <p className="text-sm">{siteName}</p>
            <p className="text-xs text-muted">
              {[url.host, ...url.pathname.split("/").filter(Boolean)].join(" › ")}
            </p>
          </div>
        </div>
        <p className="mt-2 text-xl/snug text-accent">{clip(title, ROOM.title)}</p>
        <p className="mt-1 text-sm/normal text-muted">{clip(description, ROOM.description)}</p>
      </div>
    </Sample>
  );
}

function SocialCard({ cardTitle, description, url, image }: Listing): ReactNode {
  const note = image ? "Networks crop the cover to about 2:1." : "Add a cover, and the card gets a picture.";
  return (
    <Sample title="Social card" note={note}>
      {image && <img src={image} alt="" className="aspect-[1.91] w-full bg-sunken object-cover" />}
      <div className="p-4">
        <p className="text-xs text-muted uppercase">{url.host}</p>
        <p className="mt-1 line-clamp-2 font-semibold">{cardTitle}</p>
        <p className="mt-1 line-clamp-2 text-sm text-muted">{description}</p>
      </div>
    </Sample>
  );
}

export function ListingPreviews({ path, savedAt }: { path: string; savedAt: string | number }): ReactNode {
  const load = useMemo(() => () => readListing(`${path}?saved=${savedAt}`), [path, savedAt]);
  const { data: listing, error } = useLoaded(load);
  return (
    <div
      role="group"
      aria-label="Search and social"
      tabIndex={0}
      className="overflow-y-auto -outline-offset-2"
    >
      <div className="mx-auto max-w-xl space-y-8 px-4 py-8">
        {error ? (
          <Notice tone="warning" title="These previews could not be loaded.">
            {reasonFor(error)}
          </Notice>
        ) : listing ? (
          <>
            <SearchResult {...listing} />
            <SocialCard {...listing} />
          </>
        ) : (
          <Skeleton label="Loading the previews" />
        )}
      </div>
    </div>
  );
}
