import { basename } from "node:path";
import { toSlug, type ContentType, type ScalarField } from "@/lib/cms";
import { ImportError } from "../../import-error";
import { linesWithLikenesses } from "../../load/ledger";
import type { ContentItem, Run } from "../../reader";
import { markOf } from "../../source";
import { quoted } from "../formats/table";
import type { RowView } from "./row-view";

type Identity = Pick<ContentItem, "key" | "fingerprint" | "documentId" | "likenesses">;

/** Tells which entry a row is, so that a second import updates what the first made. */
export class Identities {
  private readonly uniqueFields: ScalarField[];
  /** Where each key of this file first stood. */
  private readonly origins = new Map<string, string>();
  /** Whether each label stands in several rows. */
  private readonly isRepeated = new Map<string, boolean>();
  private readonly earlier = new Map<string, string>();

  constructor(
    private readonly run: Run,
    private readonly type: ContentType,
  ) {
    // A code outlasts a slug, and a slug a name.
    const rank = (field: ScalarField): number =>
      field === type.titleField ? 2 : Number(field.type === "uid");
    this.uniqueFields = type.attributes
      .filter((field) => field.kind === "scalar")
      .filter((field) => field.unique !== "none")
      .sort((a, b) => rank(a) - rank(b));
  }

  observe(view: RowView): void {
    const label = this.uniqueValue(view) ? undefined : this.labelOf(view);
    if (label) this.isRepeated.set(label, this.isRepeated.has(label));
  }

  async recall(): Promise<void> {
    for (const { key, fingerprint, likenesses } of await linesWithLikenesses(this.run.ctx, this.type.uid))
      this.earlier.set(fingerprint, key).set(likenesses, key);
  }

  /** `place` tells apart the translations and versions of one document. */
  async of(
    view: RowView,
    fingerprint: string,
    place: { locale?: string; isDraft: boolean },
  ): Promise<Identity> {
    const documentId = view.text("documentId");
    const unique = this.uniqueValue(view);
    if (!documentId && !unique)
      return { ...this.byLikeness(view, fingerprint), documentId: await this.stubOf(view) };

    const [name, value] = documentId ? ["documentId", documentId] : [unique?.field.name, unique?.value];
    const key = markOf("table", name, value, place);
    const first = this.origins.get(key);
    if (first) throw new ImportError(`Its ${name} ${quoted(value)} is also that of ${first}.`);
    this.origins.set(key, view.row.origin);
    if (documentId) {
      const isHere = await this.isHere(documentId);
      return { key, fingerprint, documentId: (!isHere && (await this.stubOf(view))) || documentId };
    }
    if (await this.run.find(this.type.uid, key)) return { key, fingerprint };
    return {
      key,
      fingerprint,
      documentId: (await this.stubOf(view)) ?? (await this.holderOf(view, place.locale)),
    };
  }

  private uniqueValue(view: RowView): { field: ScalarField; value: string } | undefined {
    const field = this.uniqueFields.find((candidate) => view.text(candidate));
    const text = (field && view.text(field)?.normalize()) ?? "";
    return field && { field, value: field.type === "uid" ? slugOf(text) : text };
  }

  /** An id or a common title could be another file's too, unless it also makes the entry's address. */
  private labelOf(view: RowView): string | undefined {
    const { titleField } = this.type;
    const [id, title] = [view.text("id"), titleField && view.text(titleField)];
    const makesSlug = this.uniqueFields.some(({ rules }) => rules.generated);
    const scope = makesSlug && !id ? "" : basename(this.run.location);
    return id || title ? markOf(scope, id ?? title, view.text("locale")) : undefined;
  }

  /** A row with nothing unique is known by its content, or once that has changed, by a label that is its alone. */
  private byLikeness(view: RowView, content: string): Identity {
    const twins = Number(this.origins.get(content) ?? 0);
    this.origins.set(content, String(twins + 1));
    const fingerprint = markOf(content, twins);
    const label = this.labelOf(view);
    const likeness = label && !this.isRepeated.get(label) ? label : fingerprint;
    const key = this.earlier.get(fingerprint) ?? this.earlier.get(likeness) ?? fingerprint;
    return { key, fingerprint, likenesses: [likeness] };
  }

  /** The entry that was made, with no more than a name, when another row linked to it. */
  private async stubOf(view: RowView): Promise<string | undefined> {
    const { titleField, uid } = this.type;
    const name = titleField && view.text(titleField)?.toLowerCase();
    const stub = name ? await this.run.find(uid, markOf(name)) : undefined;
    if (!stub || this.origins.has(stub)) return undefined;
    this.origins.set(stub, view.row.origin);
    return stub;
  }

  private async isHere(documentId: string): Promise<boolean> {
    const params = { status: "draft", filters: { documentId }, ...(this.type.localized && { locale: "*" }) };
    return (await this.run.ctx.documents(this.type.uid).count(params)) > 0;
  }

  /** An entry from elsewhere that has the row's unique value is replaced only on request. */
  private async holderOf(view: RowView, locale: string | undefined): Promise<string | undefined> {
    const unique = this.uniqueValue(view);
    if (!unique) return undefined;
    const { field, value } = unique;
    const filters = { [field.name]: { $eq: view.values.readField(field.name, field, value) } };
    const params = { status: "draft", filters, fields: ["id"], ...(locale && { locale }) };
    const [holder] = await this.run.ctx.documents(this.type.uid).findMany(params);
    if (!holder || this.run.options.overwrite) return holder?.documentId;
    throw new ImportError(
      `Another ${this.type.singular} already has the ${field.name} ${quoted(value)}. --overwrite updates it from this row.`,
    );
  }
}

/** A slug that the engine would take stays as it is. */
export function slugOf(text: string): string {
  return /^[\w.~-]*$/.test(text) ? text : toSlug(text) || text;
}
