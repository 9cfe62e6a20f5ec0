import type { ContentType } from "../schema/model";

/** The least that names a document in a list of many types. */
export function outlineOf({ titleField, localized }: ContentType): { fields: string[] } {
  return { fields: [titleField?.name ?? "id", ...(localized ? ["locale"] : [])] };
}
