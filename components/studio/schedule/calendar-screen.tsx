"use client";

import { useCallback, useState, type ReactNode } from "react";
import { LuChevronLeft, LuChevronRight } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { Skeleton } from "@/components/ui/skeleton";
import { useHydrated } from "@/components/ui/use-hydrated";
import { useLoaded } from "@/components/ui/use-loaded";
import { api } from "../api";
import { loadPage } from "../list/list-params";
import { Results } from "../list/results";
import { useListNavigation } from "../list/use-list-navigation";
import { LoadFailureNotice } from "../load-failure-notice";
import { Screen } from "../shell/screen";
import { monthAfter, type CalendarParams } from "./calendar-params";
import { localZone, startOfDay, wallClock, zoneName } from "./local-time";
import { dayName, MonthGrid } from "./month-grid";
import { PlanList } from "./plan-list";

function Calendar({ current, onRetry }: { current: CalendarParams; onRetry: () => void }) {
  const { params, show } = useListNavigation(current);
  const [today] = useState(() => wallClock(Date.now()).slice(0, 10));
  const { day, page } = params;
  const month = params.month || today.slice(0, 7);
  const days = useLoaded(useCallback(() => api.schedule.calendar({ month, zone: localZone() }), [month]));
  const list = useLoaded(
    useCallback(() => {
      const within = day ? { from: startOfDay(day), to: startOfDay(day, 1) } : {};
      return loadPage(page, (pagination) => api.schedule.list({ ...within, pagination }));
    }, [day, page]),
  );
  const error = days.error ?? list.error;
  if (error !== undefined) return <LoadFailureNotice what="The calendar" error={error} onRetry={onRetry} />;

  const turn = (months: number) => show({ month: monthAfter(month, months), day: "" });
  return (
    <>
      <div className="mb-1 flex items-center gap-2">
        <h2 aria-live="polite" className="grow font-semibold">
          {dayName(`${month}-01`, { month: "long", year: "numeric" })}
        </h2>
        <Button onClick={() => show({ month: "", day: "" })}>Today</Button>
        <IconButton
          label="Previous month"
          variant="secondary"
          icon={LuChevronLeft}
          onClick={() => turn(-1)}
        />
        <IconButton label="Next month" variant="secondary" icon={LuChevronRight} onClick={() => turn(1)} />
      </div>
      <MonthGrid
        month={month}
        days={days.data ?? []}
        today={today}
        selected={day}
        onSelect={(day) => show({ day })}
      />
      <h2 className="mt-8 font-semibold">{day ? dayName(day, { dateStyle: "full" }) : "Coming up"}</h2>
      {list.data ? (
        <Results
          pagination={list.data.meta.pagination}
          loading={list.loading}
          onPage={(page) => show({ page })}
        >
          {list.data.data.length > 0 ? (
            <PlanList plans={list.data.data} />
          ) : (
            <p className="text-sm text-muted">
              Nothing is scheduled. To set a time, open a draft and choose “Publish later”.
            </p>
          )}
        </Results>
      ) : (
        <Skeleton label="Loading the schedule" />
      )}
    </>
  );
}

/** Days begin and end in the reader's zone, which only the browser knows. */
export function CalendarScreen({ params }: { params: CalendarParams }): ReactNode {
  const hydrated = useHydrated();
  const [attempt, setAttempt] = useState(0);
  return (
    <Screen
      title="Calendar"
      subtitle={`What goes live and comes down, in your time zone${hydrated ? `, ${zoneName()}` : ""}.`}
    >
      {hydrated ? (
        <Calendar key={attempt} current={params} onRetry={() => setAttempt(attempt + 1)} />
      ) : (
        <Skeleton label="Loading the calendar" />
      )}
    </Screen>
  );
}
