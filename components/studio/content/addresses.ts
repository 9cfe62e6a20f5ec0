import type { ShapeModel, StudioModel, TypeModel } from "@/lib/client";

type Addressed = Pick<TypeModel, "kind" | "route" | "plugin" | "localized">;

interface Place {
  documentId?: string | null;
  locale?: string | null;
}

/** Takes the place of an id in the address of a document that is yet to be created. */
export const NEW_DOCUMENT = "new";

/** Built-in types with screens of their own. A headless project may give its types the same names. */
const OWN_SCREENS: Record<string, string> = {
  "publication/articles": "/admin/articles",
  "publication/site-setting": "/admin/settings/site",
  "shop/products": "/admin/products",
  "shop/orders": "/admin/orders",
  "shop/payments": "/admin/payments",
};

export function hasOwnScreens({ plugin, route }: Addressed): boolean {
  return `${plugin}/${route}` in OWN_SCREENS;
}

/** A collection's list, or a single type's editor. */
export function typePath({ plugin, route }: Addressed): string {
  return OWN_SCREENS[`${plugin}/${route}`] ?? `/admin/content/${route}`;
}

function withQuery(path: string, query: Record<string, string | false | null | undefined>): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export function listPath(type: Addressed, locale: string | undefined): string {
  return withQuery(typePath(type), { locale });
}

/** Where a document is edited. With no `documentId`, where a new one is begun. */
export function documentPath(type: Addressed, { documentId, locale }: Place = {}): string {
  const own = type.kind === "singleType" ? "" : `/${encodeURIComponent(documentId ?? NEW_DOCUMENT)}`;
  return withQuery(typePath(type) + own, { locale: type.localized && locale });
}

/** Where a new document is begun as a copy of this one. */
export function duplicatePath(type: Addressed, { documentId, locale }: Place): string {
  return withQuery(`${typePath(type)}/${NEW_DOCUMENT}`, { from: documentId, locale });
}

/** What a document is called. A single type's goes by the type's own name. */
export function titleOf(type: ShapeModel & { kind?: TypeModel["kind"] }, document: object): string {
  if (type.kind === "singleType") return type.label;
  const { [type.titleField ?? ""]: title, id } = document as Record<string, unknown>;
  if (typeof title === "string" && title.trim()) return title.trim();
  return type.titleField === null && id !== undefined ? `${type.label} ${String(id)}` : "Untitled";
}

/** The types that have list and edit screens. */
export function editableTypes({ types }: StudioModel): TypeModel[] {
  return types.filter(({ hasRoutes }) => hasRoutes);
}

export function typeAt(model: StudioModel, route: string): TypeModel | undefined {
  return editableTypes(model).find((type) => type.route === route);
}
