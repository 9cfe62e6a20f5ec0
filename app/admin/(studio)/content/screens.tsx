import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import { Fragment, type ReactNode } from "react";
import { titleOf, typeAt, typePath } from "@/components/studio/content/addresses";
import { ContentEditor } from "@/components/studio/content/content-editor";
import { ContentList } from "@/components/studio/content/content-list";
import { contentQuery, parseContentParams } from "@/components/studio/content/list-query";
import type { EditorProps } from "@/components/studio/editor/use-editor";
import { loadPage, textParam, type SearchParams } from "@/components/studio/list/list-params";
import { inSentence } from "@/components/studio/wording";
import type { TypeModel } from "@/lib/client";
import { currentModel } from "../../model";
import { currentSession, staffScreen } from "../../visit";
import { loadEditor } from "./load-editor";

/** A screen of one type, as its address gives it. */
export interface Place {
  /** Where the page that shows it has its list, such as `/admin/content/dishes`. */
  base: string;
  route: string;
  /** Absent for a list, and for a single type. */
  documentId?: string;
  search: SearchParams;
}

function addressOf({ base, documentId, search }: Place): string {
  const query = new URLSearchParams(Object.entries(search).map(([name, value]) => [name, textParam(value)]));
  return base + (documentId ? `/${documentId}` : "") + (query.size > 0 ? `?${query}` : "");
}

function editorAt({ route, documentId, search }: Place): Promise<EditorProps | null> {
  return loadEditor(route, documentId ?? null, textParam(search.locale), textParam(search.from));
}

/** Sends the visitor on if the type has screens of its own elsewhere. */
async function typeOf(place: Place): Promise<TypeModel> {
  const type = typeAt(await currentModel(), place.route);
  if (!type) notFound();
  if (typePath(type) !== place.base) redirect(addressOf({ ...place, base: typePath(type) }));
  return type;
}

export async function contentMetadata(place: Place): Promise<Metadata> {
  const type = (await currentSession()) && typeAt(await currentModel(), place.route);
  if (type && !place.documentId) return { title: type.pluralLabel };
  const editor = type && (await editorAt(place));
  if (!editor) return { title: "Not found" };
  return {
    title: editor.entry ? titleOf(editor.type, editor.entry) : `New ${inSentence(editor.type.label)}`,
  };
}

/** A collection's list, or the editor of a document or a single type. `render` composes another editor. */
export function contentScreen(
  place: Place,
  render = (props: EditorProps): ReactNode | Promise<ReactNode> => <ContentEditor {...props} />,
): Promise<ReactNode> {
  return staffScreen(addressOf(place), async (client) => {
    const type = await typeOf(place);
    if (type.kind === "singleType" || place.documentId) {
      const editor = (await editorAt(place)) ?? notFound();
      return (
        <Fragment key={`${editor.locale} ${editor.original?.documentId}`}>{await render(editor)}</Fragment>
      );
    }
    const model = await currentModel();
    const params = parseContentParams(model, type, place.search);
    const page = await loadPage(params.page, (pagination) =>
      client.content.list(type.route, { ...contentQuery(model, type, params), pagination }),
    );
    return <ContentList type={type} params={params} page={page} />;
  });
}
