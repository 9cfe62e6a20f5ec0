import { invalidKey, type Context, type Entry, type Params } from "@/lib/cms";
import { ORDER } from "../schemas";
import { amountFields, type Order } from "./order";
import { addressLines } from "./receipt";

const BATCH_SIZE = 200;
const COLUMNS = [
  ...["reference", "status", "createdAt", "completedAt", "fulfilledAt", "customerEmail", "customerName"],
  ...["summary", "currency", ...amountFields, "shippingAddress", "flags", "note", "test", "sandbox"],
  ...["stripeSessionId", "stripePaymentIntentId", "documentId"],
];

function rowOf(entry: Entry): unknown[] {
  const { shippingAddress, flags } = entry as Entry & Pick<Order, "shippingAddress" | "flags">;
  const flat: Entry = {
    ...entry,
    shippingAddress: addressLines(shippingAddress).join(", "),
    flags: flags.join(" "),
  };
  return COLUMNS.map((column) => flat[column]);
}

/** Every order that matches, as a table whose rows are read only as they are wanted. */
export async function exportOrders(
  ctx: Context,
  { filters, sort, _q, ...others }: Params,
): Promise<{ columns: string[]; rows: AsyncIterable<unknown[]> }> {
  const [unknownKey] = Object.keys(others);
  if (unknownKey !== undefined) throw invalidKey(unknownKey, "the query");
  const orders = ctx.documents(ORDER);
  // Chosen first, so that an order which arrives or changes meanwhile shifts no page.
  const ids = (await orders.findMany({ filters, sort, _q, fields: ["id"] })).map(({ id }) => id);

  async function* rows(): AsyncIterable<unknown[]> {
    for (let start = 0; start < ids.length; start += BATCH_SIZE) {
      const batch = ids.slice(start, start + BATCH_SIZE);
      const entries = await orders.findMany({ filters: { id: { $in: batch } } });
      yield* entries.sort((a, b) => batch.indexOf(a.id) - batch.indexOf(b.id)).map(rowOf);
    }
  }
  return { columns: COLUMNS, rows: rows() };
}
