import { invalid, invalidKey } from "../errors";
import { coerce, encode, expectedOf, toBoolean } from "../fields/scalars";
import { limits } from "../limits";
import type { ScalarField } from "../schema/model";
import { asList } from "../values";
import type { Comparison, Filter } from "./query";

type Parser = (field: ScalarField, operand: unknown) => Filter;

const compare = (field: ScalarField, comparison: Comparison): Filter => ({
  kind: "compare",
  field,
  comparison,
});
const not = (filter: Filter): Filter => ({ kind: "not", filter });
const negated =
  (parser: Parser): Parser =>
  (field, operand) =>
    not(parser(field, operand));

function storedValue({ name, type }: ScalarField, operand: unknown): unknown {
  // Strapi compares JSON as the text that it is stored as.
  const readAs = type === "json" || type === "blocks" ? "text" : type;
  const value = coerce(
    readAs,
    typeof operand === "number" && expectedOf(readAs) === "text" ? String(operand) : operand,
  );
  if (value === undefined || value === null)
    throw invalid(`A filter on ${name} must be ${expectedOf(readAs)}.`);
  return encode(readAs, value);
}

/** How a fraction becomes the whole number that admits the same integers: above 1.5 is above 1. */
const rounding = { "=": Number, ">": Math.floor, "<=": Math.floor, ">=": Math.ceil, "<": Math.ceil };

function ordering(test: keyof typeof rounding): Parser {
  return (field, operand) => {
    const number = field.type === "integer" && coerce("float", operand);
    const bound = typeof number === "number" ? rounding[test](number) : operand;
    return compare(field, { test, value: storedValue(field, bound) });
  };
}

function textual(test: "equals" | "contains" | "startsWith" | "endsWith", ignoreCase: boolean): Parser {
  return (field, operand) => {
    const text = storedValue({ ...field, type: "text" }, operand) as string;
    return compare(field, { test, ignoreCase, text: ignoreCase ? text.toLowerCase() : text });
  };
}

const isNull: Parser = (field, operand) => {
  const wanted = toBoolean(operand);
  if (wanted === undefined) throw invalid(`$null and $notNull on ${field.name} must be true or false.`);
  return wanted ? compare(field, { test: "null" }) : not(compare(field, { test: "null" }));
};

const equals: Parser = (field, operand) =>
  operand === null ? isNull(field, true) : ordering("=")(field, operand);

const isIn: Parser = (field, operand) => {
  const operands = asList(operand);
  if (operands.length > limits.queryListItems)
    throw invalid(`A list holds at most ${limits.queryListItems} items.`);
  return compare(field, { test: "in", values: operands.map((item) => storedValue(field, item)) });
};

const between: Parser = (field, operand) => {
  if (!Array.isArray(operand) || operand.length !== 2)
    throw invalid(`$between on ${field.name} needs two values.`);
  return { kind: "and", filters: [ordering(">=")(field, operand[0]), ordering("<=")(field, operand[1])] };
};

const listOperators = new Map(Object.entries({ $in: isIn, $notIn: negated(isIn), $between: between }));

const valueOperators = new Map(
  Object.entries({
    $eq: equals,
    $ne: negated(equals),
    $eqi: textual("equals", true),
    $nei: negated(textual("equals", true)),
    $lt: ordering("<"),
    $lte: ordering("<="),
    $gt: ordering(">"),
    $gte: ordering(">="),
    $contains: textual("contains", false),
    $containsi: textual("contains", true),
    $notContains: negated(textual("contains", false)),
    $notContainsi: negated(textual("contains", true)),
    $startsWith: textual("startsWith", false),
    $startsWithi: textual("startsWith", true),
    $endsWith: textual("endsWith", false),
    $endsWithi: textual("endsWith", true),
    $null: isNull,
    $notNull: negated(isNull),
  }),
);

export function isOperator(key: string): boolean {
  return listOperators.has(key) || valueOperators.has(key);
}

export function parseOperator(field: ScalarField, operator: string, operand: unknown): Filter {
  const ofList = listOperators.get(operator);
  if (ofList) return ofList(field, operand);
  const ofValue = valueOperators.get(operator);
  if (!ofValue) throw invalidKey(operator, "filters");
  // As in Strapi, a list where one value is expected means any of them.
  return { kind: "or", filters: asList(operand).map((item) => ofValue(field, item)) };
}
