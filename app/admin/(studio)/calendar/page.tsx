import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listHref, type SearchParams } from "@/components/studio/list/list-params";
import { parseCalendarParams } from "@/components/studio/schedule/calendar-params";
import { CalendarScreen } from "@/components/studio/schedule/calendar-screen";
import { staffScreen } from "../../visit";

export const metadata: Metadata = { title: "Calendar" };

export default async function CalendarPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const params = parseCalendarParams(await props.searchParams);
  return staffScreen(listHref("/admin/calendar", params), async () => <CalendarScreen params={params} />);
}
