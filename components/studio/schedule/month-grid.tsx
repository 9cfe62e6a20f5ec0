import clsx from "clsx";
import type { ReactNode } from "react";
import { TONES } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import type { CalendarDay, Scheduled } from "@/lib/client";
import { useModel } from "../content/model-context";
import { describeDocument } from "../document-link";
import { ACTIONS } from "./wording";

interface MonthGridProps {
  /** Such as `2030-03`. */
  month: string;
  /** What is known so far: the grid is drawn before they have loaded. */
  days: CalendarDay[];
  today: string;
  selected: string;
  onSelect: (day: string) => void;
}

const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** A day is only a name here, so UTC does for the arithmetic. */
export function dayName(day: string, format: Intl.DateTimeFormatOptions): string {
  return new Date(day).toLocaleDateString("en", { ...format, timeZone: "UTC" });
}

function weeksOf(month: string): (string | null)[][] {
  const first = new Date(`${month}-01`);
  const before = (first.getUTCDay() + 6) % 7;
  const cells = Array.from({ length: 42 }, (_, index) => {
    const day = new Date(first.getTime() + (index - before) * 86_400_000).toISOString().slice(0, 10);
    return day.startsWith(month) ? day : null;
  });
  return Array.from({ length: 6 }, (_, week) => cells.slice(week * 7, week * 7 + 7)).filter((week) =>
    week.some(Boolean),
  );
}

function Chip({ plan }: { plan: Scheduled }) {
  const { name, href } = describeDocument(useModel(), plan.document);
  const { coming, tone } = ACTIONS[plan.action];
  const time = new Date(plan.at).toLocaleTimeString("en", { timeStyle: "short" });
  return (
    <Link
      href={href ?? ""}
      title={`${coming}: ${name}`}
      className={clsx(
        "relative mt-0.5 block truncate rounded-md px-1.5 text-xs/6 hover:underline",
        TONES[tone],
      )}
    >
      <span className="sr-only">{coming} at </span>
      <span className="tabular-nums">{time}</span>{" "}
      <span className={clsx("font-medium", plan.action === "unpublish" && "line-through")}>{name}</span>
    </Link>
  );
}

function Day({ day, days, today, selected, onSelect }: MonthGridProps & { day: string }) {
  const { entries = [], pagination: { total } = { total: 0 } } = days.find((one) => one.day === day) ?? {};
  return (
    <td className={clsx("h-16 border border-line p-1 align-top @2xl:h-24", day === selected && "bg-sunken")}>
      <button
        type="button"
        aria-label={`${dayName(day, { day: "numeric", month: "long" })}, ${total} scheduled`}
        aria-pressed={day === selected}
        aria-current={day === today ? "date" : undefined}
        onClick={() => onSelect(day === selected ? "" : day)}
        className="flex w-full items-center justify-between gap-1 rounded-md text-xs tabular-nums hover:bg-ink/5 @max-2xl:flex-col"
      >
        <span
          className={clsx(
            "grid size-6 place-items-center rounded-full font-medium",
            day === today && "bg-ink text-canvas",
            day < today && "text-muted",
          )}
        >
          {Number(day.slice(8))}
        </span>{" "}
        {total > 0 && (
          <span
            className={clsx(
              "rounded-md bg-accent-soft px-1 leading-5 font-medium text-accent",
              total === entries.length && "@2xl:hidden",
            )}
          >
            {total.toLocaleString("en", { notation: "compact" })}
          </span>
        )}
      </button>
      <div className="@max-2xl:hidden">
        {entries.map((plan) => (
          <Chip key={plan.id} plan={plan} />
        ))}
      </div>
    </td>
  );
}

export function MonthGrid(props: MonthGridProps): ReactNode {
  return (
    <table aria-label="Month" className="w-full table-fixed">
      <thead>
        <tr className="h-8 text-xs text-muted *:px-2 *:font-medium @2xl:text-left">
          {WEEKDAYS.map((weekday) => (
            <th key={weekday}>{weekday}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {weeksOf(props.month).map((week, row) => (
          <tr key={row}>
            {week.map((day, column) =>
              day ? (
                <Day key={day} day={day} {...props} />
              ) : (
                <td key={column} className="border border-line bg-canvas" />
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
