import type { z } from "zod";
import { invalidFields } from "../errors";

/** Refuses input that is not a document's with the same error body as one that is. */
export function parseForm<Form>(format: z.ZodType<Form>, input: unknown): Form {
  const result = format.safeParse(input ?? {});
  if (result.success) return result.data;
  throw invalidFields(result.error.issues.map(({ path, message }) => ({ path: path.map(String), message })));
}
