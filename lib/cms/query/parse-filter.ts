import type { Context } from "../context";
import { invalid } from "../errors";
import { limits } from "../limits";
import type { ScalarField, Shape } from "../schema/model";
import { asList, isDictionary } from "../values";
import { isOperator, parseOperator } from "./parse-operator";
import type { Filter } from "./query";
import { readableField, stepInto } from "./readable";

type Parse = (value: unknown) => Filter;

/** Reads an object of conditions, leaving every key but `$and`, `$or` and `$not` to `parseKey`. */
function parseConditions(
  conditions: object,
  parse: Parse,
  parseKey: (key: string, value: unknown) => Filter,
): Filter {
  const filters = Object.entries(conditions)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): Filter => {
      if (key === "$not") return { kind: "not", filter: parse(value) };
      if (key !== "$and" && key !== "$or") return parseKey(key, value);
      const branches = asList(value).map(parse);
      return { kind: key === "$or" && branches.length > 0 ? "or" : "and", filters: branches };
    });
  return { kind: "and", filters };
}

function scalarFilter(field: ScalarField, value: unknown): Filter {
  const parse: Parse = (inner) => scalarFilter(field, inner);
  if (isDictionary(value))
    return parseConditions(value, parse, (operator, operand) => parseOperator(field, operator, operand));
  return Array.isArray(value)
    ? { kind: "or", filters: value.map(parse) }
    : parseOperator(field, "$eq", value);
}

/** In a related entry, a bare value or operator speaks of its id. */
function shapeFilter(ctx: Context, shape: Shape, value: unknown, isRelated: boolean): Filter {
  const parse: Parse = (inner) => shapeFilter(ctx, shape, inner, isRelated);
  if (Array.isArray(value)) return { kind: isRelated ? "or" : "and", filters: value.map(parse) };
  if (!isDictionary(value)) {
    if (!isRelated) throw invalid("filters must be an object, such as filters[name][$eq]=value.");
    return parse({ id: value });
  }
  return parseConditions(value, parse, (key, inner) => {
    if (isRelated && isOperator(key)) return parse({ id: { [key]: inner } });
    const field = readableField(ctx, shape, key, "filters");
    if (field.kind === "scalar") return scalarFilter(field, inner);
    const step = stepInto(shape, field, "filters");
    return { kind: "related", step, filter: shapeFilter(ctx, step.to, inner, true) };
  });
}

function sizeOf(filter: Filter): number {
  if (filter.kind === "compare") return 1;
  if (filter.kind === "related") return 1 + sizeOf(filter.filter);
  return filter.kind === "not"
    ? sizeOf(filter.filter)
    : filter.filters.reduce((sum, part) => sum + sizeOf(part), 0);
}

export function parseFilter(ctx: Context, shape: Shape, value: unknown): Filter | null {
  if (value === undefined || value === null || value === "") return null;
  const filter = shapeFilter(ctx, shape, value, false);
  if (sizeOf(filter) > limits.filterConditions) {
    throw invalid(`filters may hold at most ${limits.filterConditions} conditions.`);
  }
  return filter;
}
