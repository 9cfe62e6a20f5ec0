import { z } from "zod";
import { invalid, isReadable, type CmsError, type Context, type Dictionary } from "@/lib/cms";
import type { Tool } from "./tool";
import { findType } from "./tools/types";

interface Refusal {
  name: string;
  details: Dictionary;
}

const HINTS: Record<string, string> = {
  ForbiddenError: "list_content_types says what this token may do. Only an admin can give it more.",
  NotFoundError:
    "Check documentId, locale and status. find_entries lists what there is, and list_bin what was deleted.",
  PreconditionFailedError:
    "Someone has changed it since. Read it again with get_entry, and use its new revision.",
};

export function argumentsRefusal({ name, input }: Tool, { issues }: z.ZodError): CmsError {
  const { properties = {}, required = [] } = z.toJSONSchema(input, { io: "input" });
  const taken = Object.keys(properties).map((key) => (required.includes(key) ? `${key} (required)` : key));
  const faults = issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join(".")}: ${message}` : message,
  );
  return invalid(
    `${faults.join("; ").replace(/\.$/, "")}. ${name} takes ${taken.join(", ") || "no arguments"}.`,
  );
}

function hintOn(ctx: Context, { name, details }: Refusal, { uid }: Dictionary): string | undefined {
  const type = findType(ctx, String(uid));
  if (name === "ConflictError" && details.clashes)
    return "Call again with data that gives the clashing field another value.";
  if (name !== "ValidationError" || !type) return HINTS[name];
  if (details.errors)
    return "get_content_type_schema gives each field's rules. A draft may lack required values.";
  const fields = [...type.fields.values()].filter((field) => isReadable(ctx, field));
  return details.key
    ? `The fields of ${type.uid} are ${fields.map((field) => field.name).join(", ")}.`
    : undefined;
}

/** What a model needs, beside the message, to correct its call. */
export function adviceOn(ctx: Context, refusal: Refusal, given: Dictionary): Dictionary {
  const { details } = refusal;
  return { hint: hintOn(ctx, refusal, given), ...(Object.keys(details).length > 0 && { details }) };
}
