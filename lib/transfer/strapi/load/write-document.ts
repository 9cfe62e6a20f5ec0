import { isDeepStrictEqual } from "node:util";
import _ from "lodash";
import {
  CmsError,
  coerce,
  Documents,
  standingOf,
  type ContentType,
  type Context,
  type Dictionary,
  type WriteParams,
} from "@/lib/cms";
import { isHeldForReview } from "../../load/publishing";
import type { Note } from "../../source";
import type { Linked, Row } from "../stage/stage";
import { compose } from "./compose";
import { draftedLinks, placeLinks, resolveLinks } from "./links";
import type { Move } from "./move";

interface Translation {
  live: Row | undefined;
  draft: Row | undefined;
}

export function translationsOf(rows: Row[]): Translation[] {
  return Object.values(_.groupBy(rows, "locale")).map((versions) => ({
    live: versions.find(({ live }) => live),
    draft: versions.find(({ live }) => !live),
  }));
}

function timestampsOf({ data }: Row): WriteParams["timestamps"] {
  const timeOf = (value: unknown): string | undefined =>
    (coerce("datetime", value ?? null) as string | null) ?? undefined;
  const createdAt = timeOf(data.createdAt);
  return {
    createdAt,
    updatedAt: timeOf(data.updatedAt) ?? createdAt,
    publishedAt: timeOf(data.publishedAt) ?? createdAt,
  };
}

interface Notes {
  content: Note;
  /** Hears of links whose targets the site lacks. */
  links: Note;
}

/** Stores one document's translations, each with its published version and its draft. */
export class DocumentWriter {
  constructor(
    private readonly move: Move,
    private readonly tx: Context,
    private readonly type: ContentType,
    private documentId: string | undefined,
    private readonly notes: Notes,
  ) {}

  /** Answers the document's id. */
  async write(rows: Row[]): Promise<string> {
    for (const { live, draft } of translationsOf(rows)) {
      if (live) await this.writePublished(live, draft);
      else if (draft) await this.writeUnpublished(draft);
      for (const row of _.compact([live, draft]))
        await placeLinks(this.move, this.tx, this.type, row, String(this.documentId));
    }
    return String(this.documentId);
  }

  /** Call it once the other ends have all their links. */
  async writeDraftedLinks(rows: Row[]): Promise<void> {
    for (const { live, draft } of translationsOf(rows)) {
      for (const [field, links] of live && draft
        ? await draftedLinks(this.move, this.type, draft, live)
        : []) {
        const references = await resolveLinks(this.move, this.tx, field, links, this.notes.links);
        if (draft) await this.save(draft, "draft", { [field.name]: references });
      }
    }
  }

  private async writePublished(live: Row, draft: Row | undefined): Promise<void> {
    const data = await this.dataOf(live);
    if (!draft || !this.type.drafts) return this.publish(live, data);
    const drafted = await this.dataOf(draft);
    // Strapi keeps links to unpublished entries in the draft alone. Here they are part of the published version,
    // out of sight until their targets go live, and no reason to call the entry modified.
    const isSame =
      isDeepStrictEqual(data, drafted) ||
      isDeepStrictEqual(data, await this.dataOf(draft, (link) => link.isPublished === 1));
    await this.publish(live, isSame ? drafted : data);
    if (!isSame || draft.data.updatedAt !== live.data.updatedAt)
      await this.save(draft, "draft", isSame ? {} : drafted);
  }

  private async writeUnpublished(draft: Row): Promise<void> {
    const { tx, type } = this;
    if (!type.drafts)
      throw new CmsError(
        "ValidationError",
        `It is a draft, and here ${type.route} have none: it would be live.`,
      );
    const isNew = this.documentId === undefined;
    await this.save(draft, "draft", await this.dataOf(draft));
    const address = { documentId: String(this.documentId), locale: draft.locale || tx.settings.locales[0] };
    if (!isNew && (await standingOf(tx, type, address))?.status === "published")
      await new Documents(tx, type).unpublish(address.documentId, this.placeOf(draft));
  }

  private async publish(live: Row, data: Dictionary): Promise<void> {
    const { tx, type, notes } = this;
    if (!type.drafts) return this.save(live, "published", data);
    if (await isHeldForReview(tx, type, notes.content)) return this.save(live, "draft", data);
    try {
      await this.save(live, "published", data);
    } catch (error) {
      // Strapi's database lets two published entries share a unique value. Ours does not, but a draft may.
      if (!(error instanceof CmsError) || error.status >= 500) throw error;
      await this.save(live, "draft", data);
      notes.content("draft", `It cannot be published. ${error.message}`);
    }
  }

  private dataOf(row: Row, keeps: (link: Linked) => boolean = () => true): Promise<Dictionary> {
    const { move, tx, type, notes } = this;
    return compose(
      {
        ...move,
        note: notes.content,
        resolve: (field, links) => resolveLinks(move, tx, field, links.filter(keeps), notes.links),
      },
      type,
      row,
      row.data,
    );
  }

  private placeOf({ locale }: Row): Dictionary {
    return this.type.localized && locale ? { locale } : {};
  }

  private async save(row: Row, status: "draft" | "published", data: Dictionary): Promise<void> {
    const verbatim = {
      id: typeof row.data.id === "number" ? row.data.id : undefined,
      onFault: (fault: string) =>
        this.notes.content("field", `It is kept as it was, but breaks a rule of its schema: ${fault}`),
    };
    const params = {
      ...this.placeOf(row),
      status,
      data,
      verbatim,
      timestamps: timestampsOf(row),
      fields: ["documentId"],
    };
    // Not `tx.documents`: a project's lifecycles ran when the entry was first saved, and must not send their mail again.
    const documents = new Documents(this.tx, this.type);
    const entry = this.documentId
      ? await documents.update(this.documentId, params)
      : await documents.create({ ...params, keptId: row.document });
    this.documentId = entry.documentId;
  }
}
