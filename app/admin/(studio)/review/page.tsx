import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listHref, loadPage, type SearchParams } from "@/components/studio/list/list-params";
import { parseQueueParams } from "@/components/studio/review/queue-params";
import { QueueScreen } from "@/components/studio/review/queue-screen";
import { staffScreen } from "../../visit";

export const metadata: Metadata = { title: "Review" };

export default async function ReviewPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const params = parseQueueParams(await props.searchParams);
  return staffScreen(listHref("/admin/review", params), async ({ review }) => {
    const filter = { stage: params.stage || undefined, mine: params.assignee === "me" };
    const [page, types] = await Promise.all([
      loadPage(params.page, (pagination) => review.queue({ ...filter, pagination })),
      review.types(),
    ]);
    return <QueueScreen params={params} page={page} isSwitchedOn={types.length > 0} />;
  });
}
