import {
  CmsError,
  toSlug,
  type ContentType,
  type Context,
  type Dictionary,
  type Entry,
  type Shape,
} from "@/lib/cms";
import { ImportError } from "../import-error";
import type { Content, Related } from "../reader";
import { markOf } from "../source";
import { findLine, recordLine } from "./ledger";
import { adoptPaths } from "./old-paths";

export function slugFieldOf({ attributes }: ContentType): string | undefined {
  return attributes.find((field) => field.kind === "scalar" && field.type === "uid")?.name;
}

function labelOf({ name, slug, key, documentId }: Related): string {
  return name ?? slug ?? key ?? documentId ?? "";
}

/** So that a term is found again under the name that it had before an editor changed it. */
export function keyOf(wanted: Related): string {
  return wanted.key ?? markOf(labelOf(wanted).toLowerCase());
}

/** Links one item to other entries, inside that item's transaction. */
export class Relations {
  readonly created: { type: ContentType; name: string }[] = [];

  constructor(
    private readonly tx: Context,
    private readonly source: string,
    private readonly locale: string | undefined,
  ) {}

  /** The data that makes these links. */
  async resolve(type: Shape, related: Content["related"] = {}): Promise<Dictionary> {
    const data: Dictionary = {};
    for (const [name, wanted] of Object.entries(related)) {
      const field = type.fields.get(name);
      if (field?.kind !== "link") throw new ImportError(`${type.uid} has no relation "${name}".`);
      if (wanted === undefined) continue;
      const ids = new Set<string>();
      for (const one of [wanted ?? []].flat()) ids.add(await this.obtain(field.target, one));
      if (!field.many && ids.size > 1) throw new ImportError(`${name} takes one ${field.target.singular}.`);
      data[name] = field.many ? [...ids] : ([...ids][0] ?? null);
    }
    return data;
  }

  /** The id of the entry, which from now on answers for its old paths. */
  async obtain(type: ContentType, wanted: Related): Promise<string> {
    const documentId = await this.findOrCreate(type, wanted);
    await adoptPaths(this.tx, type.uid, documentId, wanted.oldPaths);
    return documentId;
  }

  private async findOrCreate(type: ContentType, wanted: Related): Promise<string> {
    const [label, key] = [labelOf(wanted), keyOf(wanted)];
    const documents = this.tx.documents(type.uid);
    const found = await this.find(type, wanted, key);
    // Real content now depends on it, so it must not leave with the sample content.
    if (found?.sample === true && !type.drafts)
      await documents.update(found.documentId, { data: { sample: false } });
    if (found) return found.documentId;
    if (!wanted.orCreate) throw new ImportError(`There is no ${type.singular} "${label}".`);
    const revived = await this.revive(type, key);
    if (revived) {
      this.created.push({ type, name: label });
      return revived;
    }

    const [nameField, slugField] = [type.titleField?.name, slugFieldOf(type)];
    const data = {
      ...(nameField && { [nameField]: label }),
      ...(slugField && wanted.slug && toSlug(wanted.slug) && { [slugField]: toSlug(wanted.slug) }),
      ...wanted.orCreate,
    };
    const { documentId } = await documents.create({
      ...this.params(type),
      status: wanted.isDraft ? "draft" : "published",
      keptId: wanted.documentId,
      data,
    });
    await recordLine(this.tx, type.uid, { key, source: this.source, documentId });
    this.created.push({ type, name: label });
    return documentId;
  }

  /** Brings back what an undo moved to the bin, unless another entry has taken its name or slug since. */
  private async revive(type: ContentType, key: string): Promise<string | undefined> {
    const line = await findLine(this.tx, type.uid, key);
    if (!line?.undone) return undefined;
    const { documentId } = line;
    try {
      await this.tx.transaction((tx) => tx.documents(type.uid).restore(documentId, this.params(type)));
    } catch (error) {
      if (error instanceof CmsError && error.status < 500) return undefined;
      throw error;
    }
    await recordLine(this.tx, type.uid, { key, source: this.source, documentId });
    return documentId;
  }

  private async find(type: ContentType, wanted: Related, key: string): Promise<Entry | undefined> {
    const documents = this.tx.documents(type.uid);
    const params = { ...this.params(type), status: "draft" };
    const byKey = async (): Promise<Entry | undefined> => {
      const line = await findLine(this.tx, type.uid, key);
      return (line && (await documents.findOne(line.documentId, params))) ?? undefined;
    };
    const by = async (
      field: string | undefined,
      operator: string,
      value?: string,
    ): Promise<Entry | undefined> => {
      if (!field || !value) return undefined;
      const filters = { [field]: { [operator]: value } };
      const [found, other] = await documents.findMany({ ...params, filters, pagination: { limit: 2 } });
      if (other) throw new ImportError(`Several ${type.route} are called "${value}". Give the slug of one.`);
      return found;
    };
    const name = wanted.name?.trim().normalize();
    return (
      (wanted.documentId ? await documents.findOne(wanted.documentId, params) : undefined) ??
      (wanted.key ? await byKey() : undefined) ??
      (await by(slugFieldOf(type), "$eq", wanted.slug)) ??
      (await by(type.titleField?.name, "$eq", name)) ??
      (await by(type.titleField?.name, "$eqi", name)) ??
      (await byKey())
    );
  }

  private params({ localized }: ContentType): Dictionary {
    return localized && this.locale ? { locale: this.locale } : {};
  }
}
