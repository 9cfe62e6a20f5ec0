import _ from "lodash";
import {
  asList,
  coerce,
  expectedOf,
  isDictionary,
  type Dictionary,
  type ScalarField,
  type Shape,
} from "@/lib/cms";
import { asText, type Note } from "../../source";
import { parseDate } from "../../text/parse-date";
import type { Holder, Linked } from "../stage/stage";
import type { Move } from "./move";

type Attribute = Shape["attributes"][number];
export type LinkingField = Extract<Attribute, { kind: "link" | "morph" }>;

interface Composer extends Move {
  note: Note;
  /** What stands for a field's links in the data. */
  resolve(field: LinkingField, links: Linked[]): unknown[] | Promise<unknown[]>;
}

const BCRYPT = /^\$2[aby]\$/;

/** Strapi's databases were lenient about types, and MongoDB kept whatever a field had held before its type changed. */
function scalarOf({ name, type }: ScalarField, value: unknown, { note, run }: Composer): unknown {
  if (value === null || (value === "" && (type === "enumeration" || coerce(type, value) === undefined)))
    return null;
  if (type === "password" && !BCRYPT.test(asText(value))) {
    if (value !== "") note("access", `Its ${name} is no bcrypt hash, so it is left empty.`);
    return null;
  }
  if (type === "biginteger" && typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    note(
      "field",
      `${name} is a floating-point number in the export, so its last digits may be rounded: ${value}.`,
    );
  const text = asText(value).replaceAll("\0", "");
  const fitted = coerce(type, value) ?? coerce(type, text);
  if (fitted !== undefined) return fitted;
  const [moment, other] = ["date", "datetime"].includes(type)
    ? parseDate(text, { order: run.options.dateOrder })
    : [];
  if (moment && !other) return coerce(type, moment.toISO());
  const reason = other
    ? "could be either of two days. --date-order settles it"
    : `is not ${expectedOf(type)}`;
  note("field", `${name} is left empty: ${text.slice(0, 200)} ${reason}.`);
  return null;
}

async function itemsOf(
  composer: Composer,
  field: Attribute & { kind: "component" },
  value: unknown,
): Promise<unknown> {
  const items: Dictionary[] = [];
  for (const item of asList(value).filter(isDictionary)) {
    const component = field.components.find(({ uid }) => !field.zone || uid === item.__component);
    if (!component) {
      composer.note(
        "field",
        `${field.name} does not take ${asText(item.__component)} here, so that part is left out.`,
      );
      continue;
    }
    const data = await compose(composer, component, { type: component.uid, ref: asText(item.id) }, item);
    items.push(field.zone ? { __component: component.uid, ...data } : data);
  }
  if (!field.many && items.length > 1)
    composer.note("field", `${field.name} takes one item here, so only the first is kept.`);
  return field.many ? items : (items[0] ?? null);
}

/**
 * A link that only a published entry's draft has was made at that end, and is not live. Any other link of a
 * type without drafts is there twice, once for each version of its target.
 */
function isLiveLink(field: LinkingField, { live, isPublished }: Linked): boolean {
  return field.kind === "morph" || !field.relation.bothStages || live === 1 || isPublished !== 1;
}

/** A staged row or component as the document service takes it. Fields that the export lacks are left out. */
export async function compose(
  composer: Composer,
  shape: Shape,
  holder: Holder,
  values: Dictionary,
): Promise<Dictionary> {
  const { stage, exported, note } = composer;
  const data: Dictionary = {};
  let links: Linked[] | undefined;
  for (const field of shape.attributes) {
    const { name } = field;
    if (field.kind === "scalar" || field.kind === "component") {
      if (values[name] === undefined) continue;
      data[name] =
        field.kind === "scalar"
          ? scalarOf(field, values[name], composer)
          : await itemsOf(composer, field, values[name]);
    } else if (!(field.kind === "link" && field.inverse)) {
      links ??= await stage.linksFrom(holder);
      const own = links.filter((link) => link.field === name && isLiveLink(field, link));
      if (own.length === 0 && !exported.schemas.get(shape.uid)?.attributes[name]) continue;
      const once = _.uniqBy(own, ({ type, document, ref }) => `${type} ${document ?? ref}`);
      const resolved = await composer.resolve(field, once);
      if (!field.many && resolved.length > 1)
        note("field", `${name} takes one link, so only the first is kept.`);
      data[name] = field.many ? resolved : resolved.slice(0, 1);
    }
  }
  return data;
}
