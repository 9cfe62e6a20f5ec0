import { requiresReview, type ContentType, type Context, type Dictionary } from "@/lib/cms";
import { ImportError } from "../../import-error";
import { Relations } from "../../load/related";
import { ARTICLES } from "../../posts/post";
import type { Content, Finish, Item, Run } from "../../reader";
import { isRemote, markOf, type Note } from "../../source";
import { isBlank, quoted, textOf } from "../formats/table";
import { type TableFiles } from "../table-files";
import { composeCells, filesIn, isSelfLink } from "./compose-row";
import type { Identities } from "./identities";
import type { RowView } from "./row-view";

interface Setting {
  run: Run;
  type: ContentType;
  files: TableFiles;
  identities: Identities;
}

function localeOf({ run, type }: Setting, view: RowView): string | undefined {
  if (!type.localized) return undefined;
  const { locales } = run.ctx.settings;
  const wanted = view.text("locale") ?? locales[0];
  const locale = locales.find((code) => code.toLowerCase() === wanted.replace("_", "-").toLowerCase());
  if (locale) return locale;
  throw new ImportError(`The site has no locale ${quoted(wanted)}. Add it to LOCALES.`);
}

/** An article's `date` and `publishedAt` each stand in for the other. */
function datesOf(
  type: ContentType,
  view: RowView,
): { timestamps: ReturnType<RowView["timestamps"]>; date?: string } {
  const timestamps = view.timestamps();
  const field = type.uid === ARTICLES && type.attributes.find(({ name }) => name === "date");
  if (!field || field.kind !== "scalar" || field.type !== "datetime") return { timestamps };
  const date = view.moment(field) ?? timestamps.publishedAt;
  const { createdAt = date, publishedAt = date } = timestamps;
  return { timestamps: { ...timestamps, createdAt, publishedAt }, date };
}

/** Of what the row means, so that saving the file in another way changes nothing. */
function fingerprintOf({ run }: Setting, view: RowView, facts: unknown[]): string {
  const { fetchMedia, uploads } = run.options;
  const values = [...view.fields()].map(({ field, column, cell }) => {
    if (field.kind === "scalar") return [field.name, view.values.readField(column, field, cell)];
    const files = field.kind === "link" && field.media ? filesIn(field, cell) : [];
    // A flag that brings a file within reach makes the row due again.
    const reach = files.map(({ address }) => Boolean(uploads ?? (isRemote(address) && fetchMedia)));
    return [field.name, textOf(cell), reach];
  });
  return markOf(
    values.sort(([a], [b]) => (String(a) < String(b) ? -1 : 1)),
    facts,
  );
}

/** The item that a row is, and the step that makes its links to other rows. Throws an `ImportError` for a bad row. */
export async function itemOf(setting: Setting, view: RowView): Promise<{ item: Item; finish?: Finish }> {
  const { run, type, files, identities } = setting;
  const [status, locale] = [type.drafts ? view.status() : "published", localeOf(setting, view)];
  const { timestamps, date } = datesOf(type, view);
  const isModified = status === "modified" && view.text("documentId") !== undefined;
  const fingerprint = fingerprintOf(setting, view, [status, timestamps, locale]);
  const identity = await identities.of(view, fingerprint, { locale, isDraft: isModified });
  const base = { origin: view.row.origin, uid: type.uid, locale, ...identity };

  const cells = [...view.fields()];
  const later = cells.filter(
    ({ field, cell }) => isSelfLink(field) && !isBlank(cell) && textOf(cell) !== "[]",
  );
  const isDraft = type.drafts && status !== "published";
  async function compose(some: typeof cells, note: Note): Promise<Content> {
    const { data, related } = await composeCells({ run, files, view, locale, isDraft, note }, some);
    return { data: { ...data, ...(date && { date }) }, related };
  }
  async function update(tx: Context, documentId: string, { data, related }: Content): Promise<string> {
    const links: Dictionary = await new Relations(tx, run.location, locale).resolve(type, related);
    const isLive = !isDraft && !(type.drafts && (await requiresReview(tx, type)));
    const params = { ...(locale && { locale }), status: isLive ? "published" : "draft", timestamps };
    return (await tx.documents(type.uid).update(documentId, { ...params, data: { ...data, ...links } }))
      .documentId;
  }

  const now = cells.filter((cell) => !later.includes(cell));
  const unfinished = later.length > 0 && status !== "binned";
  const finish: Finish | undefined = unfinished
    ? { ...base, write: async (tx, documentId, note) => update(tx, documentId, await compose(later, note)) }
    : undefined;
  if (!isModified) {
    const plain = status === "modified" ? "draft" : status;
    return {
      item: { ...base, unfinished, status: plain, timestamps, compose: (note) => compose(now, note) },
      finish,
    };
  }
  const content = await compose(now, run.noteFor(base.origin));
  const write = (tx: Context): Promise<string> => update(tx, identity.documentId ?? "", content);
  return { item: { ...base, unfinished, write }, finish };
}
