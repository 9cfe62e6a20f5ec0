import { ApiError, createClient, type Clash } from "@/lib/client";
import { capitalized } from "./wording";

const expiryListeners = new Set<() => void>();
const renewalListeners = new Set<() => void>();

/** Calls `listener` whenever a request finds that the sign-in has ended. Answers how to stop. */
export function onSignInExpired(listener: () => void): () => void {
  expiryListeners.add(listener);
  return () => expiryListeners.delete(listener);
}

/** Calls `listener` whenever an ended sign-in has been renewed on this page. Answers how to stop. */
export function onSignedInAgain(listener: () => void): () => void {
  renewalListeners.add(listener);
  return () => renewalListeners.delete(listener);
}

export function announceSignedInAgain(): void {
  renewalListeners.forEach((listener) => listener());
}

export async function fetchAsStaff(
  request: Request,
  send: (request: Request) => Promise<Response> = fetch,
): Promise<Response> {
  let response = await send(request);
  // Once the browser has dropped its cookie the caller is anonymous, which is refused with 403.
  if (response.status === 403) {
    const session = await fetch("/api/_staff/session");
    if (session.status === 401) response = session;
  }
  if (response.status === 401) expiryListeners.forEach((listener) => listener());
  return response;
}

/** The API for whatever a signed-in person does. An ended sign-in is always a 401. */
export const api = createClient({ fetch: fetchAsStaff });

export const UNREACHABLE = 0;

export function failedWith(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}

// The API's messages may begin with a field's name, in lower case.
function sentence(message: string): string {
  return capitalized(message);
}

export function fieldErrorsOf(error: unknown): Record<string, string> {
  if (!(error instanceof ApiError)) return {};
  const errors = Object.entries(error.fieldErrors);
  // A refused link or date names its field in a place of its own.
  if ("field" in error.details) errors.push([String(error.details.field), error.message]);
  return Object.fromEntries(errors.map(([field, message]) => [field, sentence(message)]));
}

export function clashesOf(error: unknown): Clash[] | undefined {
  return failedWith(error, 409) ? error.details.clashes : undefined;
}

/** Why a request failed, as a sentence for the person who made it. */
export function reasonFor(error: unknown): string {
  if (!(error instanceof ApiError)) return error instanceof Error ? error.message : String(error);
  if (error.status === 401) return "Your sign-in has expired.";
  if (error.status === 403) return "Your account is not allowed to do this.";
  if (error.status === 404) return "It is no longer there: someone may have moved or deleted it.";
  if (error.status === 412) return "Someone else has just changed it. Try again.";
  return Object.values(fieldErrorsOf(error)).join(" ") || sentence(error.message);
}
