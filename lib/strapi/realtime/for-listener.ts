import { reachOf, type ContentType, type Context, type Dictionary, type Shape } from "@/lib/cms";
import { visibleTo } from "../documents/sight";

/** Judged by the entry's own values, since it need not be stored. A gate whose state it does not show is shut. */
function withoutWithheld(listener: Context, shape: Shape, entry: Dictionary): Dictionary | null {
  if (shape.kind === "component") return entry;
  if (shape.drafts && entry.publishedAt === null && reachOf(listener, shape, "readDrafts") !== "all")
    return null;
  if (reachOf(listener, shape, "update") === "all") return entry;
  const shown = { ...entry };
  for (const field of shape.fields.values()) {
    if (field.kind !== "scalar" || !field.gate || !(field.name in entry)) continue;
    if (Number(entry[field.gate.by.name]) !== 0) shown[field.name] = null;
  }
  return shown;
}

/** What project code holds, without the private fields, drafts and paid text that this listener may not read. */
export function forListener(listener: Context, type: ContentType, data: unknown): unknown {
  return visibleTo(listener, type, data, (shape, entry) => withoutWithheld(listener, shape, entry));
}
