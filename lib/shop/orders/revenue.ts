import { z } from "zod";
import { parseForm, type Context } from "@/lib/cms";
import { requireRight } from "../acting";
import { sum, toMajor, toMinor } from "../money";
import { ORDER } from "../schemas";
import { shopOf } from "../state";
import { pretenceMarks } from "./order";

const DAY_MS = 24 * 60 * 60 * 1000;
const DAYS = "days must be a whole number from 1 to 366.";

/** Gives a moment's date there, as `2026-03-14`. Null if there is no such zone. */
function calendarIn(timeZone: string): Intl.DateTimeFormat | null {
  try {
    return new Intl.DateTimeFormat("sv", { timeZone });
  } catch {
    return null;
  }
}

const queryFormat = z.strictObject({
  days: z.coerce.number(DAYS).int(DAYS).min(1, DAYS).max(366, DAYS).default(30),
  timeZone: z
    .string()
    .default("UTC")
    .transform(calendarIn)
    .pipe(z.instanceof(Intl.DateTimeFormat, { error: "timeZone must be a zone such as Europe/Paris." })),
});

/** What was charged on each day and has been neither refunded nor lost in a dispute, in the shop's currency. */
export async function revenueByDay(ctx: Context, query: unknown): Promise<object> {
  requireRight(ctx, ORDER, "find");
  const { days, timeZone: calendar } = parseForm(queryFormat, query);
  const { currency, mode } = shopOf(ctx);
  const first = Date.parse(calendar.format(ctx.now())) - (days - 1) * DAY_MS;
  const dates = Array.from({ length: days }, (_, day) =>
    new Date(first + day * DAY_MS).toISOString().slice(0, 10),
  );
  const takings = new Map(dates.map((date): [string, number[]] => [date, []]));

  const orders = await ctx.documents(ORDER).findMany({
    fields: ["total", "amountRefunded", "completedAt"],
    filters: {
      ...Object.fromEntries(pretenceMarks(mode).map((mark) => [mark, false])),
      currency,
      status: ["paid", "fulfilled"],
      disputeStatus: [{ $null: true }, { $ne: "lost" }],
      // A day more, since the first may begin earlier there than in UTC.
      completedAt: { $gte: new Date(first - DAY_MS).toISOString() },
    },
  });
  for (const { total, amountRefunded, completedAt } of orders) {
    const kept = toMinor(total as number, currency) - toMinor(amountRefunded as number, currency);
    takings.get(calendar.format(new Date(completedAt as string)))?.push(kept);
  }
  return {
    currency,
    days: [...takings].map(([date, kept]) => ({
      date,
      revenue: toMajor(sum(kept), currency),
      orders: kept.length,
    })),
    total: toMajor(sum([...takings.values()].flat()), currency),
    test: mode === "test" || mode === "sandbox",
  };
}
