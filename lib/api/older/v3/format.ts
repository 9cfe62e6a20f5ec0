import { STATUS_CODES } from "node:http";
import { isDictionary, isNested, shapeOfValue, type Dictionary, type Model, type Shape } from "@/lib/cms";
import type { Call } from "../../call";
import { isObjectId, RENAMED } from "./names";
import { isRelation } from "./populate";

/** An entry that came from MongoDB also keeps the names that it had there. */
function withOldNames(shape: Shape, entry: Dictionary): Dictionary {
  if (shape.kind === "component") return entry;
  const isFromMongo = isObjectId(entry.documentId);
  const renamed = [...RENAMED]
    .filter(([old, name]) => name in entry && !shape.fields.has(old) && (old !== "_id" || isFromMongo))
    .map(([old, name]) => [old, entry[name]]);
  const { documentId, publishedAt, createdAt, updatedAt, ...others } = entry;
  return { ...others, ...Object.fromEntries(renamed), ...(isFromMongo && { createdAt, updatedAt }) };
}

function valueOf(model: Model, shape: Shape, name: string, value: unknown, isRelated: boolean): unknown {
  const field = shape.fields.get(name);
  if (!field || !isNested(field)) return value;
  if (Array.isArray(value)) return value.map((item) => valueOf(model, shape, name, item, isRelated));
  if (!isDictionary(value)) return value ?? (field.many ? [] : null);
  if (isRelated && isRelation(field)) return value.id;
  const inner = shapeOfValue(model, field, value);
  return inner ? toV3(model, inner, value, isRelated || isRelation(field)) : value;
}

export function toV3(model: Model, shape: Shape, data: unknown, isRelated = false): unknown {
  if (Array.isArray(data)) return data.map((entry) => toV3(model, shape, entry, isRelated));
  if (!isDictionary(data)) return data;
  const values = Object.entries(data).map(([name, value]) => [
    name,
    valueOf(model, shape, name, value, isRelated),
  ]);
  return withOldNames(shape, Object.fromEntries(values));
}

/** Sign-in forms look for their message two lists deep. */
export async function toV3Error(response: Response, { req }: Call): Promise<Response> {
  if (response.status < 400) return response;
  const { error } = Object(
    await response
      .clone()
      .json()
      .catch(() => null),
  );
  if (!isDictionary(error)) return response;
  const { status, headers } = response;
  const isOfForm = status === 400 && req.path.startsWith("/v3/auth/");
  const message = isOfForm ? [{ messages: [{ id: error.name, message: error.message }] }] : error.message;
  const body = {
    statusCode: status,
    error: STATUS_CODES[status],
    message,
    data: isOfForm ? message : error.details,
  };
  headers.delete("content-length");
  return Response.json(body, { status, headers });
}
