import type { ReactNode } from "react";
import type { FailedJob } from "@/lib/client";
import { FailedJobNotice } from "../home/failed-job-notice";
import { SettingsSection } from "../settings/settings-page";
import { AllWell } from "./all-well";

export function FailedJobs({ jobs }: { jobs: FailedJob[] }): ReactNode {
  return (
    <SettingsSection title="Failed jobs" description="A job that fails runs again at its next time.">
      <div className="space-y-3">
        {jobs.length === 0 && <AllWell>No job has failed.</AllWell>}
        {jobs.map((job) => (
          <FailedJobNotice key={job.name} job={job} />
        ))}
      </div>
    </SettingsSection>
  );
}
