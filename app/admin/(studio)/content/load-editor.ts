import { cache } from "react";
import { failedWith } from "@/components/studio/api";
import { NEW_DOCUMENT, typeAt } from "@/components/studio/content/addresses";
import type { EditorProps } from "@/components/studio/editor/use-editor";
import type { AnyDocument, StudioModel, TypeModel } from "@/lib/client";
import { visitorClient } from "@/lib/runtime";
import { currentModel } from "../../model";

/** Null when the id is malformed or unknown, or this visitor may not read that draft. */
async function open(
  type: TypeModel,
  documentId: string | null,
  locale?: string,
): Promise<AnyDocument | null> {
  if (documentId !== null && !/^[\w-]+$/.test(documentId)) return null;
  try {
    return await (await visitorClient()).content.open({ type, documentId, locale });
  } catch (error) {
    if (failedWith(error, 403)) return null;
    throw error;
  }
}

async function anyTranslation({ locales }: StudioModel, type: TypeModel, documentId: string | null) {
  for (const { code } of type.localized ? locales : []) {
    const found = await open(type, documentId, code);
    if (found) return found;
  }
  return undefined;
}

/**
 * What the editor at an address starts with, or null if there is nothing there. `from` is the document that a
 * new one copies. It is loaded once for a request, whose title needs it too.
 */
export const loadEditor = cache(
  async (route: string, id: string | null, wanted: string, from: string): Promise<EditorProps | null> => {
    const model = await currentModel();
    const type = typeAt(model, route);
    if (!type || (type.kind === "singleType") !== (id === null)) return null;
    const locale = type.localized
      ? (model.locales.find(({ code }) => code === wanted) ?? model.locales[0])?.code
      : undefined;

    if (id === NEW_DOCUMENT) {
      const original = from ? await open(type, from, locale) : undefined;
      return type.rights.create && original !== null
        ? { type, entry: null, documentId: null, locale, original }
        : null;
    }
    const entry = await open(type, id, locale);
    const sibling = entry ? undefined : await anyTranslation(model, type, id);
    return entry || sibling || id === null ? { type, entry, documentId: id, locale, sibling } : null;
  },
);
