import _ from "lodash";
import { placeLink, standingOf, type ContentType, type Context } from "@/lib/cms";
import type { Note } from "../../source";
import type { Linked, Row } from "../stage/stage";
import type { LinkingField } from "./compose";
import type { Move } from "./move";

interface Reference {
  __type: string;
  documentId: string;
  locale: string;
}

async function referenceTo(
  { run }: Move,
  tx: Context,
  { type: uid, document, locale }: Linked,
): Promise<Reference | undefined> {
  const type = tx.model.types.get(uid);
  const documentId = type && document && (await run.find(uid, document, tx));
  if (!documentId) return undefined;
  const address = { documentId, locale: locale || tx.settings.locales[0] };
  const standing = await standingOf(tx, type, address);
  return standing && standing.status !== "binned" ? { __type: uid, ...address } : undefined;
}

/** Those of the links whose targets the site has by now. */
export async function resolveLinks(
  move: Move,
  tx: Context,
  field: LinkingField,
  links: Linked[],
  note: Note,
): Promise<Reference[]> {
  const references: Reference[] = [];
  for (const link of links) {
    const reference = await referenceTo(move, tx, link);
    if (reference) references.push(reference);
    else {
      const reason = link.document ? "was not imported, or is in the bin" : "the export does not hold";
      note(
        "field",
        `${field.name} loses its link to ${link.type} ${link.ref.replace(/^0+(?=\d{1,12}$)/, "")}, which ${reason}.`,
      );
    }
  }
  return references;
}

/** Gives each of a row's links the place that it had in the list at the other end. */
export async function placeLinks(
  move: Move,
  tx: Context,
  type: ContentType,
  row: Row,
  documentId: string,
): Promise<void> {
  const fields = type.attributes.filter(
    (field) => field.kind === "link" && field.relation.twoWay && !field.inverse,
  );
  const links = fields.length > 0 ? await move.stage.linksFrom(row) : [];
  // The published place holds for the draft too, unless that has one of its own.
  for (const link of _.sortBy(links, ({ live }) => -live)) {
    const field = fields.find(({ name }) => name === link.field);
    if (field?.kind !== "link" || link.inversePosition === null || !link.document) continue;
    const target = await move.run.find(link.type, link.document, tx);
    const isDraft = type.drafts ? !row.live : !link.live && link.isPublished === 1;
    const locale = type.localized ? row.locale || tx.settings.locales[0] : "";
    if (target)
      await placeLink(tx.db, field.relation, { documentId, locale, target, isDraft }, link.inversePosition);
  }
}

/** The `mappedBy` fields that a draft has changed, where the other end has no draft to hold the change. */
export async function draftedLinks(
  { stage, exported }: Move,
  type: ContentType,
  draft: Row,
  live: Row,
): Promise<Map<LinkingField, Linked[]>> {
  const drafted = new Map<LinkingField, Linked[]>();
  for (const field of type.attributes) {
    if (field.kind !== "link" || !field.inverse || !field.relation.bothStages) continue;
    const { mappedBy } = exported.schemas.get(type.uid)?.attributes[field.name] ?? {};
    const listOf = async (row: Row): Promise<Linked[]> =>
      (await stage.linksTo(row, field.target.uid)).filter((link) => link.field === mappedBy);
    const [next, now] = [await listOf(draft), await listOf(live)];
    if (_.xorBy(next, now, "document").length > 0) drafted.set(field, next);
  }
  return drafted;
}
