import type { Issue, Path } from "../errors";
import { constraintIssues, issueAt } from "../fields/constraints";
import { isVisible } from "../fields/conditions";
import { holdsLinks, type Attribute, type ComponentField } from "../schema/model";
import { itemsIn, type ComponentItem, type Content } from "./content";

function componentIssues(
  field: ComponentField,
  items: ComponentItem[],
  path: Path,
  complete: boolean,
): Issue[] {
  const { required, min = 0, max = Infinity } = field.rules;
  const issues = items.flatMap(({ component, content }, index) =>
    contentIssues(component.attributes, content, complete, field.many ? [...path, index] : path),
  );
  if (items.length > max) issues.push(issueAt(path, `may hold at most ${max} items`));
  if (!complete) return issues;
  if (required && !field.many && items.length === 0) issues.push(issueAt(path, "is required"));
  if (items.length < min && (required || items.length > 0))
    issues.push(issueAt(path, `must hold at least ${min} items`));
  return issues;
}

/** Checks some fields against their schema. Links are never required: a file may be attached later. */
export function contentIssues(
  fields: readonly Attribute[],
  content: Content,
  goesLive: boolean,
  outer: Path = [],
): Issue[] {
  return fields.flatMap((field) => {
    const path = [...outer, field.name];
    if (holdsLinks(field)) return [];
    const complete = goesLive && isVisible(field, content);
    if (field.kind === "component") return componentIssues(field, itemsIn(content, field), path, complete);
    const value = content[field.name];
    // A password was checked on its way in; only its hash is here.
    return field.type === "password" && value !== null ? [] : constraintIssues(field, value, path, complete);
  });
}

/** A value of the wrong type would otherwise also be reported as missing. */
export function firstForEachPath(issues: readonly Issue[]): Issue[] {
  const byPath = new Map<string, Issue>();
  for (const issue of issues) if (!byPath.has(issue.path.join())) byPath.set(issue.path.join(), issue);
  return [...byPath.values()];
}
