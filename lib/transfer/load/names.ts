import { toSlug, type Context } from "@/lib/cms";
import type { Naming } from "../reader";
import { findLine } from "./ledger";
import { slugFieldOf } from "./related";

/** Hands out names and slugs that neither the site nor another item of this import has. */
export class Names {
  /** By field, the next number to try for each value that has been claimed, so that many namesakes stay cheap. */
  private readonly claimed = new Map<string, Map<string, number>>();

  constructor(private readonly ctx: Context) {}

  /** An item that was imported before keeps the slug that it has now. A name that may repeat stays as it is. */
  async reserve(uid: string, key: string, wanted: Naming): Promise<Naming> {
    const documents = this.ctx.documents(uid);
    const { titleField, singular } = documents.type;
    const slugField = slugFieldOf(documents.type) ?? "";
    const own = (await findLine(this.ctx, uid, key))?.documentId;
    const earlier =
      own && ((await documents.findOne(own)) ?? (await documents.findOne(own, { status: "draft" })));
    const slug = toSlug(wanted.slug) || toSlug(wanted.name) || singular;
    const name = wanted.name.trim().normalize();
    return {
      name:
        titleField && titleField.unique !== "none"
          ? await this.claim(uid, titleField.name, own, name, (number) => `${name} (${number})`)
          : name,
      slug:
        earlier && typeof earlier[slugField] === "string"
          ? earlier[slugField]
          : await this.claim(uid, slugField, own, slug, (number) => `${slug}-${number}`),
    };
  }

  private async claim(
    uid: string,
    field: string,
    own: string | undefined,
    wanted: string,
    numbered: (number: number) => string,
  ): Promise<string> {
    const claimed = this.claimed.get(`${uid} ${field}`) ?? new Map<string, number>();
    this.claimed.set(`${uid} ${field}`, claimed);
    const isTaken = async (value: string): Promise<boolean> => {
      const filters = { [field]: { $eq: value }, ...(own && { documentId: { $ne: own } }) };
      const count = (status: string): Promise<number> => this.ctx.documents(uid).count({ status, filters });
      return claimed.has(value) || (await count("draft")) > 0 || (await count("published")) > 0;
    };
    let [value, number] = [wanted, claimed.get(wanted) ?? 2];
    while (await isTaken(value)) value = numbered(number++);
    claimed.set(value, 2);
    if (claimed.has(wanted)) claimed.set(wanted, number);
    return value;
  }
}
