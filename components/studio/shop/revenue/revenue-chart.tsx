import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { LuChartColumn } from "react-icons/lu";
import { formatMoney } from "@/components/shop/money";
import type { Revenue } from "@/lib/client";
import { counted } from "../../wording";

const dayFormat = new Intl.DateTimeFormat("en", { month: "short", day: "numeric", timeZone: "UTC" });
const weekdayFormat = new Intl.DateTimeFormat("en", { weekday: "short", timeZone: "UTC" });
const nameOfDay = (date: string): string => dayFormat.format(new Date(date));

/** The top of the scale: the least round number that holds `most`, and whose half is round too. */
function ceilingOf(most: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(most, 10)));
  return unit * ([1, 2, 3, 4, 6, 8].find((step) => step * unit >= most) ?? 10);
}

/** A week has room to name each day under its bar. */
function DayLabels({ days }: Pick<Revenue, "days">): ReactNode {
  const isWeek = days.length <= 7;
  const marked = isWeek ? days : [days[0], days[Math.floor(days.length / 2)], days.at(-1)];
  const format = isWeek ? weekdayFormat : dayFormat;
  return (
    <div className={clsx("col-start-2 flex justify-between", isWeek && "text-center *:flex-1")}>
      {marked.map((day) => day && <span key={day.date}>{format.format(new Date(day.date))}</span>)}
    </div>
  );
}

function Bars({ days, currency, onPoint }: Revenue & { onPoint: (date: string | null) => void }): ReactNode {
  const top = ceilingOf(Math.max(...days.map(({ revenue }) => revenue)));
  const compact = new Intl.NumberFormat("en", { style: "currency", currency, notation: "compact" });
  return (
    <div
      aria-hidden
      className="mt-5 grid grid-cols-[auto_minmax(0,1fr)] gap-2 text-xs text-muted tabular-nums"
    >
      <div className="-my-2 flex flex-col justify-between text-right">
        {[top, top / 2, 0].map((amount) => (
          <span key={amount}>{compact.format(amount)}</span>
        ))}
      </div>
      <div
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && onPoint(null)}
        className="relative flex h-32 border-y border-t-line border-b-line-strong before:absolute before:inset-x-0 before:top-1/2 before:border-t before:border-line"
      >
        {days.map(({ date, revenue }) => (
          <div
            key={date}
            onPointerEnter={() => onPoint(date)}
            className="relative flex min-w-0 flex-1 items-end justify-center hover:bg-ink/5"
          >
            <div
              style={{ height: `${(Math.max(0, revenue) / top) * 100}%` }}
              className={clsx("w-3/4 max-w-12 rounded-t-xs bg-accent", revenue > 0 && "min-h-0.5")}
            />
          </div>
        ))}
      </div>
      <DayLabels days={days} />
    </div>
  );
}

/** The figure above the bars is the whole span's, or that of the day pointed at. A screen reader gets a table. */
export function RevenueChart({ revenue }: { revenue: Revenue }): ReactNode {
  const { days, currency, total } = revenue;
  const [pointed, setPointed] = useState<string | null>(null);
  const day = days.find(({ date }) => date === pointed);
  const orders = day?.orders ?? days.reduce((sum, each) => sum + each.orders, 0);
  if (days.every((each) => each.orders === 0)) {
    return (
      <div className="grid h-52 place-content-center justify-items-center gap-1 text-center">
        <LuChartColumn aria-hidden className="mb-1 size-6 text-muted" />
        <p className="font-medium">No sales in the last {days.length} days</p>
        <p className="text-muted">Each day’s revenue appears here once an order is paid.</p>
      </div>
    );
  }
  return (
    <>
      <p className="flex flex-wrap items-baseline gap-x-3 tabular-nums">
        <span className="text-2xl font-semibold tracking-tight @xl:text-3xl">
          {formatMoney(day?.revenue ?? total, currency)}
        </span>{" "}
        <span className="text-muted">
          {`${counted(orders, revenue.test ? "test order" : "order")}${day ? ` on ${nameOfDay(day.date)}` : ", less refunds"}`}
        </span>
      </p>
      <Bars {...revenue} onPoint={setPointed} />
      <div className="sr-only">
        <table aria-label="Revenue by day">
          <thead>
            <tr>
              <th>Day</th>
              <th>Revenue</th>
              <th>Orders</th>
            </tr>
          </thead>
          <tbody>
            {days.map((each) => (
              <tr key={each.date}>
                <td>{nameOfDay(each.date)}</td>
                <td>{formatMoney(each.revenue, currency)}</td>
                <td>{each.orders}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
