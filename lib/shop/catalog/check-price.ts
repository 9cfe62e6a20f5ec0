import { coerce, invalidFields, type Context, type PendingSave } from "@/lib/cms";
import { amountFault } from "../money";
import { shopOf } from "../state";

/** Refuses a price that could not be charged exactly. What is no number at all is left to the engine. */
export function checkPrice(tx: Context, { data }: PendingSave): void {
  const price = coerce("decimal", data.price ?? null);
  const fault = typeof price === "number" && amountFault(price, shopOf(tx).currency);
  if (fault) throw invalidFields([{ path: ["price"], message: `price ${fault}.` }]);
}
