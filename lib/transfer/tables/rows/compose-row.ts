import { isOfAllowedKind, type Dictionary, type Field, type ScalarField, type Shape } from "@/lib/cms";
import { ImportError } from "../../import-error";
import { Relations } from "../../load/related";
import type { Content, FileRequest, Related, Run } from "../../reader";
import { isRemote, type Note, type StoredFile } from "../../source";
import { withoutEnvelope } from "../formats/json";
import { keyOf, quoted, textOf } from "../formats/table";
import { exportedHashIn, imageLine, type TableFiles } from "../table-files";
import { checkReadable } from "../values/values";
import type { Attribute } from "./columns";
import { slugOf } from "./identities";
import { isObject, itemsIn, referencesIn, type LinkField } from "./references";
import type { RowView } from "./row-view";

interface Composing {
  run: Run;
  files: TableFiles;
  view: RowView;
  locale: string | undefined;
  isDraft: boolean;
  note: Note;
}

/** A link to the row's own type may name a later row, so it is made once all are stored. */
export function isSelfLink(field: Attribute): field is LinkField {
  return field.kind === "link" && field.relation.source === field.relation.target;
}

export function filesIn({ many }: LinkField, cell: unknown): FileRequest[] {
  return itemsIn(cell, many).map((item) => {
    if (!isObject(item)) return { address: textOf(item) };
    const { url, src, name, alternativeText, alt, caption } = withoutEnvelope(item);
    const text = (value: unknown): string | undefined => textOf(value) || undefined;
    return {
      address: textOf(url ?? src),
      name: text(name),
      alternativeText: text(alternativeText ?? alt),
      caption: text(caption),
    };
  });
}

/** An empty cell empties its field, unless the field has a default or makes its own value. */
async function scalarOf(
  { view, files, note }: Composing,
  field: ScalarField,
  column: string,
  cell: unknown,
): Promise<unknown> {
  const value = view.values.readField(column, field, cell);
  const { type, rules } = field;
  if (value === null) {
    const isMeant = (cell === null || view.text("documentId")) && !rules.required;
    return type === "password" || rules.generated || (rules.default !== undefined && !isMeant)
      ? undefined
      : null;
  }
  if (typeof value !== "string") return value;
  if (type === "richtext") return files.storeLinked(value, note);
  return type === "uid" ? slugOf(value) : value;
}

/** A table records no types, so neither the name nor the content of a damaged file may tell what it was. */
function hasLostItsKind({ media }: LinkField, { address }: FileRequest, { mime }: StoredFile): boolean {
  return exportedHashIn(address) !== undefined && !isOfAllowedKind(mime, media?.allowedTypes);
}

/** Undefined if none of its files is at hand, so that those which the entry has stay. */
async function mediaOf(
  { files, note }: Composing,
  field: LinkField,
  cell: unknown,
  missing: FileRequest[],
): Promise<unknown> {
  const requests = filesIn(field, cell);
  const ids: number[] = [];
  for (const request of requests) {
    const file = await files.store(request, note);
    if (!file) missing.push(request);
    else if (hasLostItsKind(field, request, file))
      note("field", `${request.address} is in the library, but is of no kind that ${field.name} takes.`);
    else ids.push(file.id);
  }
  if (ids.length === 0 && requests.length > 0) return undefined;
  return field.many ? ids : (ids[0] ?? null);
}

async function componentsOf(
  composing: Composing,
  field: Field & { kind: "component" },
  cell: unknown,
): Promise<unknown> {
  const items: Dictionary[] = [];
  for (const item of itemsIn(cell, false)) {
    if (!isObject(item))
      throw new ImportError(`${field.name} takes JSON objects, which ${quoted(item)} is not.`);
    const shape = field.components.find(({ uid }) => !field.zone || uid === item.__component);
    items.push(
      shape
        ? { ...(field.zone && { __component: shape.uid }), ...(await componentOf(composing, shape, item)) }
        : item,
    );
  }
  return field.many || items.length > 1 ? items : (items[0] ?? null);
}

async function componentOf(composing: Composing, shape: Shape, item: Dictionary): Promise<Dictionary> {
  const { run, locale, note } = composing;
  const cells = Object.entries(item).flatMap(([column, cell]) => {
    const field = shape.attributes.find(({ name }) => keyOf(name) === keyOf(column));
    if (!field && !["id", "__component"].includes(column))
      note("field", `${shape.uid} has no field ${quoted(column)}, so that was left out.`);
    return field ? [{ field, column, cell }] : [];
  });
  const { data, related } = await composeCells(composing, cells);
  if (Object.keys(related).length === 0) return data;
  const links = await run.ctx.transaction((tx) =>
    new Relations(tx, run.location, locale).resolve(shape, related),
  );
  return { ...data, ...links };
}

/** The content that these cells stand for. */
export async function composeCells(
  composing: Composing,
  cells: Iterable<{ field: Attribute; column: string; cell: unknown }>,
): Promise<Required<Content>> {
  const data: Dictionary = {};
  const related: Record<string, Related[]> = {};
  const missing: FileRequest[] = [];
  let body: string | undefined;
  // Texts come last, since only a media field knows the name and the caption of a file that they share.
  const isText = ({ field }: { field: Attribute }): number => Number(field.kind === "scalar");
  for (const { field, column, cell } of [...cells].sort((a, b) => isText(a) - isText(b))) {
    checkReadable(column, cell);
    const { name } = field;
    if (field.kind === "scalar") data[name] = await scalarOf(composing, field, column, cell);
    else if (field.kind === "component") data[name] = await componentsOf(composing, field, cell);
    else if (field.kind === "morph")
      data[name] = field.many ? itemsIn(cell, false) : (itemsIn(cell, false)[0] ?? null);
    else if (field.media) data[name] = await mediaOf(composing, field, cell, missing);
    else related[name] = referencesIn(field, cell, composing.isDraft);
    if (field.kind === "scalar" && field.type === "richtext") body ??= name;
  }
  // A media field cannot hold an address, so the text keeps it.
  const links = missing.filter(({ address }) => isRemote(address)).map(imageLine);
  if (body && links.length > 0) data[body] = [data[body], ...links].filter(Boolean).join("\n\n");
  return { data, related };
}
