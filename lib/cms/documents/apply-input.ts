import { seesEveryField } from "../access/actor";
import { hashPassword } from "../access/passwords";
import type { Context } from "../context";
import { CmsError, invalid, invalidKey, type Issue, type Path } from "../errors";
import { constraintIssues, issueAt } from "../fields/constraints";
import { coerce, expectedOf } from "../fields/scalars";
import { keepBinnedLinks } from "../links/keep-binned-links";
import { applyLinkChange, type LinkChange } from "../links/link-change";
import { binnedAmong, resolveLinkChange } from "../links/resolve-links";
import { isReachable } from "../query/readable";
import type { Attribute, ComponentField, LinkField, ScalarField, Shape } from "../schema/model";
import { isDictionary, type Dictionary } from "../values";
import { defaultContent, itemsIn, linksIn, type ComponentItem, type Content } from "./content";
import type { Verbatim } from "./verbatim";

/** One write's input on its way in. Faults in values gather in `issues`, to be reported together. */
export interface Intake {
  ctx: Context;
  locale: string;
  issues: Issue[];
  verbatim?: Verbatim | undefined;
}

export interface Edit {
  content: Content;
  /** The attributes in `content` that the input named. */
  touched: Attribute[];
  inverse: Map<LinkField, LinkChange>;
}

async function scalarValue(intake: Intake, field: ScalarField, input: unknown, path: Path): Promise<unknown> {
  const value = coerce(field.type, input);
  if (value === undefined) {
    const issue = issueAt(path, `must be ${expectedOf(field.type)}`);
    // Strapi refuses an unreadable date by itself, with no list of paths.
    if (["date", "time", "datetime"].includes(field.type))
      throw invalid(issue.message, { field: path.join(".") });
    intake.issues.push(issue);
    return null;
  }
  if (field.type !== "password" || value === null || intake.verbatim) return value;
  intake.issues.push(...constraintIssues(field, value, path, true));
  return hashPassword(value as string);
}

async function componentItem(
  intake: Intake,
  field: ComponentField,
  current: ComponentItem[],
  input: unknown,
  path: Path,
): Promise<ComponentItem[]> {
  const { id, __component: uid, ...data } = isDictionary(input) ? input : ({} as Dictionary);
  const component = field.zone
    ? field.components.find((allowed) => allowed.uid === uid)
    : field.components[0];
  if (!isDictionary(input) || !component) {
    const names = field.components.map((allowed) => allowed.uid).join(", ");
    intake.issues.push(
      issueAt(
        path,
        field.zone ? `must be an object whose __component is one of ${names}` : "must be an object",
      ),
    );
    return [];
  }
  const isNew = id === undefined || id === null;
  const index = current.findIndex((item) => item.component === component && String(item.id) === String(id));
  // Taking the item out of `current` keeps one id from being claimed twice.
  const [existing] = isNew || index < 0 ? [] : current.splice(index, 1);
  if (!isNew && !existing) {
    throw new CmsError(
      "ApplicationError",
      `${path.join(".")} has the id of a component that is not in this field.`,
    );
  }
  const { content } = await applyInput(
    intake,
    component,
    existing?.content ?? defaultContent(component),
    data,
    path,
  );
  return [{ component, id: existing?.id ?? null, content }];
}

async function componentItems(
  intake: Intake,
  field: ComponentField,
  current: ComponentItem[],
  input: unknown,
  path: Path,
): Promise<ComponentItem[]> {
  if (input === null) return [];
  const unclaimed = [...current];
  if (!field.many) return componentItem(intake, field, unclaimed, input, path);
  if (!Array.isArray(input)) {
    intake.issues.push(issueAt(path, "must be a list"));
    return current;
  }
  const items: ComponentItem[] = [];
  for (const [index, item] of input.entries())
    items.push(...(await componentItem(intake, field, unclaimed, item, [...path, index])));
  return items;
}

function writableField(ctx: Context, shape: Shape, name: string, path: Path): Attribute {
  const field = shape.attributes.find((attribute) => attribute.name === name);
  const locked = field?.writable === false && !seesEveryField(ctx.actor);
  if (!field || locked || !isReachable(ctx, field)) throw invalidKey(name, ["data", ...path].join("."));
  return field;
}

/** The content that results from a caller's `data`. Nothing is stored yet. */
export async function applyInput(
  intake: Intake,
  shape: Shape,
  current: Content,
  data: Dictionary,
  outer: Path = [],
): Promise<Edit> {
  const { ctx, locale } = intake;
  const edit: Edit = { content: { ...current }, touched: [], inverse: new Map() };
  for (const [name, input] of Object.entries(data)) {
    if (input === undefined) continue;
    const field = writableField(ctx, shape, name, outer);
    const path = [...outer, name];
    if (field.kind === "scalar") {
      edit.content[name] = await scalarValue(intake, field, input, path);
    } else if (field.kind === "component") {
      const items = await componentItems(intake, field, itemsIn(current, field), input, path);
      await keepBinnedLinks(ctx.db, items, itemsIn(current, field), locale);
      edit.content[name] = items;
    } else {
      const change = await resolveLinkChange(ctx, field, input, {
        place: path.join("."),
        locale,
        onFault: intake.verbatim?.onFault,
      });
      if (field.kind === "link" && field.inverse) {
        edit.inverse.set(field, change);
        continue;
      }
      const links = linksIn(current, field);
      const hidden = await binnedAmong(
        ctx.db,
        field.kind === "morph" ? field.targets : [field.target],
        links,
        locale,
      );
      edit.content[name] = applyLinkChange(change, { current: links, hidden, many: field.many });
    }
    edit.touched.push(field);
  }
  return edit;
}
