import type { Dialect } from "../database/database";
import { allOf, anyOf, column, join, raw, sql, type Sql } from "../database/sql";
import { storageOf } from "../fields/scalars";
import { valueFor } from "./gates";
import type { Comparison, Filter, Step } from "./query";
import { aliasOf, hop, type View } from "./visibility";

// LIKE is never used: its case rules differ between databases, and % and _ must be plain text.
function compileComparison(dialect: Dialect, value: Sql, isText: boolean, comparison: Comparison): Sql {
  if (comparison.test === "null") return sql`${value} is null`;
  if (comparison.test === "in") return dialect.isIn(value, comparison.values);
  if ("value" in comparison) return sql`${value} ${raw(comparison.test)} ${comparison.value}`;

  const { test, text, ignoreCase } = comparison;
  const asText = isText ? value : sql`cast(${value} as text)`;
  const subject = ignoreCase ? dialect.lower(asText) : asText;
  const length = [...text].length;
  switch (test) {
    case "equals":
      return sql`${subject} = ${text}`;
    case "contains":
      return dialect.contains(subject, text);
    case "startsWith":
      return sql`substr(${subject}, 1, ${length}) = ${text}`;
    case "endsWith":
      return sql`substr(${subject}, length(${subject}) + 1 - ${length}) = ${text}`;
  }
}

/** The filter's verdict on an entry that is not there, in SQL's logic: null is "unknown". */
function onNothing(filter: Filter): boolean | null {
  switch (filter.kind) {
    case "compare":
      return filter.comparison.test === "null" ? true : null;
    case "related":
      return onNothing(filter.filter);
    case "not": {
      const verdict = onNothing(filter.filter);
      return verdict === null ? null : !verdict;
    }
    default: {
      const verdicts = filter.filters.map(onNothing);
      const decisive = filter.kind === "or";
      if (verdicts.includes(decisive)) return decisive;
      return verdicts.includes(null) ? null : !decisive;
    }
  }
}

function compileRelated(outer: View, step: Step, filter: Filter): Sql {
  const { view, tables, conditions, parentKey, childKey } = hop(outer, step);
  const hasOne = (...more: Sql[]): Sql =>
    sql`${column(aliasOf(outer), parentKey)} in (select ${childKey} from ${join(tables)} where ${allOf([...conditions, ...more])})`;
  const matches = hasOne(compileFilter(view, filter));
  // Strapi joins from the left, so `city[id][$null]` finds what has no city at all.
  return onNothing(filter) ? sql`(${matches} or not ${hasOne()})` : matches;
}

export function compileFilter(view: View, filter: Filter): Sql {
  switch (filter.kind) {
    case "and":
      return allOf(filter.filters.map((part) => compileFilter(view, part)));
    case "or":
      return anyOf(filter.filters.map((part) => compileFilter(view, part)));
    case "not":
      return sql`not (${compileFilter(view, filter.filter)})`;
    case "related":
      return compileRelated(view, filter.step, filter.filter);
    case "compare": {
      const { field, comparison } = filter;
      const value = valueFor(view.ctx, aliasOf(view), field);
      return compileComparison(view.ctx.db.dialect, value, storageOf(field.type) === "text", comparison);
    }
  }
}
