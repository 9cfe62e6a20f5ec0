import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Time } from "@/components/ui/time";
import type { Version } from "@/lib/client";
import type { OpenDocument } from "../open-document";
import type { Versions } from "./use-versions";
import { actionOf, wayIn } from "./wording";

interface VersionListProps {
  document: OpenDocument;
  history: Versions;
  selected: Version;
  onSelect: (version: Version) => void;
}

export function VersionList({ document, history, selected, onSelect }: VersionListProps): ReactNode {
  const { versions, total, loading, loadOlder } = history;
  const isLive = document.drafts && document.editorial.state !== "draft";
  const live = isLive ? versions.find(({ published }) => published) : undefined;
  return (
    <div className="overflow-y-auto border-line p-1 max-md:max-h-36 max-md:shrink-0 max-md:border-b md:border-r md:pr-3">
      <ul aria-label="Versions" className="space-y-0.5">
        {versions.map((version, index) => (
          <li key={version.id}>
            <button
              type="button"
              aria-current={version === selected}
              onClick={() => onSelect(version)}
              className="block w-full rounded-lg px-3 py-2 text-left -outline-offset-2 hover:bg-sunken/60 aria-[current=true]:bg-sunken"
            >
              <span className="flex items-center gap-1 text-sm font-medium tabular-nums">
                <span className="grow truncate">
                  <Time value={version.createdAt} clock />
                </span>{" "}
                {version === live && <Badge tone="success">Live</Badge>}
                {version !== live && index === 0 && <Badge>Current</Badge>}
              </span>{" "}
              <span className="mt-0.5 line-clamp-2 text-xs wrap-anywhere text-muted">
                {actionOf(version)}
                {document.drafts &&
                  version.published &&
                  version.action !== "publish" &&
                  " and published"} by {version.actor.name} · {wayIn(version.via)}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {versions.length < total && (
        <Button variant="quiet" busy={loading} onClick={loadOlder} className="mt-1 w-full">
          Show older ({(total - versions.length).toLocaleString("en")})
        </Button>
      )}
    </div>
  );
}
