"use client";

import type { ReactNode } from "react";
import { LuCloud, LuRotateCw } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/code";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import type { CdnStatus } from "@/lib/client/studio/cdn";
import { api } from "../api";
import { useChange } from "../use-change";
import { counted } from "../wording";
import { Facts } from "./facts";
import { SettingsPage } from "./settings-page";
import { useRefreshing } from "./use-refreshing";

const HOUR_SECONDS = 3600;

function Status({ zoneId, cacheSeconds, purgedAt, waiting, failure }: CdnStatus) {
  const facts = {
    Zone: <span className="font-mono text-[0.8125rem]">{zoneId}</span>,
    "Kept for": `${cacheSeconds % HOUR_SECONDS ? counted(cacheSeconds, "second") : counted(cacheSeconds / HOUR_SECONDS, "hour")}, or until it changes`,
    "Last purge": purgedAt ? <Time recent value={purgedAt} /> : "None yet",
    Waiting:
      waiting.length > 0
        ? `${counted(waiting.length, "change")}, for the next purge`
        : "Nothing: Cloudflare has heard of every change",
  };
  return (
    <div className="space-y-5">
      {failure && (
        <Notice tone="danger" title="Readers may be seeing old content">
          {failure.reason} Next attempt: <Time clock value={failure.retryAt} />.
        </Notice>
      )}
      <Facts facts={facts} />
    </div>
  );
}

export function CdnSettings({ status }: { status: CdnStatus | null }): ReactNode {
  const change = useChange();
  useRefreshing(Boolean(status?.waiting.length));
  const purge = () =>
    change({
      send: api.staff.cdn.purge,
      done: "Every page is in the next purge.",
      failed: "Nothing was purged.",
    });

  return (
    <SettingsPage
      title="Cloudflare"
      description="It keeps public pages and API answers close to readers, and is told whenever one changes."
      action={
        status && (
          <Button icon={LuRotateCw} onClick={purge}>
            Purge all pages
          </Button>
        )
      }
    >
      {status ? (
        <Status {...status} />
      ) : (
        <EmptyState icon={LuCloud} heading="h3" title="Not set up">
          Set <Code>CLOUDFLARE_ZONE_ID</Code> and <Code>CLOUDFLARE_API_TOKEN</Code> and restart. The manual’s
          page on the CDN has the steps.
        </EmptyState>
      )}
    </SettingsPage>
  );
}
