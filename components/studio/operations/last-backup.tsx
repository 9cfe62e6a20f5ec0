import type { ReactNode } from "react";
import { Code } from "@/components/ui/code";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import type { BackupRun, BackupStatus } from "@/lib/client/studio/operations";
import { describeSize } from "../media/file-facts";
import { Facts } from "../settings/facts";
import { SettingsSection } from "../settings/settings-page";

function factsOf({ startedAt, scheduled, file, bytes }: BackupRun): Record<string, ReactNode> {
  return {
    Made: (
      <>
        <Time recent clock value={startedAt} />, {scheduled ? "on schedule" : "by command"}
      </>
    ),
    File: <span className="font-mono text-[0.8125rem]">{file}</span>,
    Size: describeSize((bytes ?? 0) / 1000),
  };
}

export function LastBackup({ last, lastSuccess }: BackupStatus): ReactNode {
  return (
    <SettingsSection title="Last backup" description="The database and the uploads, in one archive.">
      <div className="space-y-5">
        {last?.error && (
          <Notice tone="danger" title="The latest backup failed.">
            <p>{last.error}</p>
            <p className="mt-0.5 text-xs text-muted">
              Tried <Time clock value={last.startedAt} />.
            </p>
          </Notice>
        )}
        {lastSuccess ? (
          <Facts facts={factsOf(lastSuccess)} />
        ) : (
          <Notice tone="neutral" title="This site has not been backed up.">
            Run <Code>masthead backup FILE</Code>, or start Masthead with the setting{" "}
            <Code>BACKUP_SCHEDULE</Code>.
          </Notice>
        )}
      </div>
    </SettingsSection>
  );
}
