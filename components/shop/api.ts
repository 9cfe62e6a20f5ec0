import { ApiError, createClient } from "@/lib/client";

/** The shop's routes, from the buyer's browser. */
export const { shop } = createClient();

/** Why a request failed, as a sentence for a buyer. */
export function reasonFor(error: unknown): string {
  if (!(error instanceof ApiError) || error.status === 500)
    return "Something went wrong on our side. Please try again.";
  return error.status === 0
    ? "The shop could not be reached. Check your connection and try again."
    : error.message;
}
