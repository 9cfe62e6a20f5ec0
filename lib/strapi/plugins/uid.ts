import { toSlug, type Dictionary } from "@/lib/cms";
import type { App } from "../app";
import { locate } from "../documents/by-where";
import { offering } from "../unsupported";

interface Wish {
  contentTypeUID: string;
  field: string;
  value: string;
  locale?: string;
}

/** The content manager's `uid` service, with which hooks make the slugs that the API does not. */
export function uidService(app: App): object {
  async function checkUIDAvailability({ contentTypeUID, field, value, locale }: Wish): Promise<boolean> {
    const inDrafts = { [field]: value };
    for (const where of [inDrafts, { ...inDrafts, publishedAt: { $notNull: true } }]) {
      const holders = await locate(app, contentTypeUID, where);
      if (holders.some((entry) => !locale || (entry.locale ?? locale) === locale)) return false;
    }
    return true;
  }

  async function findUniqueUID(wish: Wish): Promise<string> {
    for (let count = 0; ; count += 1) {
      const value = count === 0 ? wish.value : `${wish.value}-${count}`;
      if (await checkUIDAvailability({ ...wish, value })) return value;
    }
  }

  function generateUIDField({ data, ...wish }: Omit<Wish, "value"> & { data: Dictionary }): Promise<string> {
    const schema = app.contentTypes[wish.contentTypeUID];
    const { targetField, default: fallback } = schema?.attributes[wish.field] ?? {};
    const value = toSlug(String(data[String(targetField)] ?? "")) || String(fallback ?? schema?.modelName);
    return findUniqueUID({ ...wish, value });
  }

  return offering("uid", { generateUIDField, findUniqueUID, checkUIDAvailability });
}
