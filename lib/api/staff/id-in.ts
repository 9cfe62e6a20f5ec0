import { notFound } from "@/lib/cms";
import type { Call } from "../call";
import { paramOf } from "../request";

/** A route's numeric `:id`. Whatever is not one names nothing. */
export function idIn(call: Call): number {
  const id = paramOf(call, "id");
  if (!/^\d{1,9}$/.test(id)) throw notFound();
  return Number(id);
}
