import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { Client, StaffSession } from "@/lib/client";
import { QueueList } from "../review/queue-list";
import { FailureNotices } from "../schedule/failure-notices";
import { PlanList } from "../schedule/plan-list";
import { FailedJobNotice } from "./failed-job-notice";

const pagination = { pageSize: 3 };

function Card(props: { title: string; href: string; total: number; children: ReactNode }) {
  const { title, href, total, children } = props;
  if (total === 0) return null;
  return (
    <section aria-label={title} className="min-w-0 grow basis-96">
      <div className="flex items-baseline justify-between px-2 pb-2">
        <h2 className="font-semibold">{title}</h2>
        <Link href={href} className="text-sm font-medium text-accent hover:underline">
          {total > pagination.pageSize ? `See all ${total.toLocaleString("en")}` : "See all"}
        </Link>
      </div>
      {children}
    </section>
  );
}

/** Jobs and schedules that failed, reviews that are waiting and what is coming. Each is left out while it is empty. */
export async function EditorialOverview({
  client,
  session,
}: {
  client: Client;
  session: StaffSession;
}): Promise<ReactNode> {
  const [failedJobs, failures, mine, everyones, coming] = await Promise.all([
    session.user.role === "admin" ? client.failedJobs.list() : [],
    client.schedule.list({ failed: true, pagination }),
    client.review.queue({ mine: true, pagination }),
    client.review.queue({ pagination }),
    client.schedule.list({ pagination }),
  ]);
  const [waiting, title, href] =
    mine.data.length > 0
      ? [mine, "Waiting for you", "/admin/review?assignee=me"]
      : [everyones, "Under review", "/admin/review"];
  return (
    <>
      {failedJobs.map((job) => (
        <FailedJobNotice key={job.name} job={job} />
      ))}
      <FailureNotices failures={failures} />
      <div className="flex flex-wrap gap-6 empty:hidden">
        <Card title={title} href={href} total={waiting.meta.pagination.total}>
          <QueueList entries={waiting.data} />
        </Card>
        <Card title="Coming up" href="/admin/calendar" total={coming.meta.pagination.total}>
          <PlanList plans={coming.data} />
        </Card>
      </div>
    </>
  );
}
