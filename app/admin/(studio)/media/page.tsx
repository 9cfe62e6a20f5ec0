import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { listHref, textParam, type SearchParams } from "@/components/studio/list/list-params";
import { loadLibrary, parseLibraryParams } from "@/components/studio/media/library-query";
import { MediaLibrary } from "@/components/studio/media/media-library";
import { runtime } from "@/lib/runtime";
import { staffScreen } from "../../visit";

export const metadata: Metadata = { title: "Media" };

export default async function MediaPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const search = await props.searchParams;
  const params = parseLibraryParams(search);
  const address = { ...params, file: textParam(search.file) };
  return staffScreen(listHref("/admin/media", address), async (client, { rights }) => {
    if (!rights.files?.find) notFound();
    const [view, named] = await Promise.all([
      loadLibrary(client, params),
      address.file ? client.staff.media.browse({ documentId: address.file }) : undefined,
    ]);
    return (
      <MediaLibrary params={params} view={view} named={named?.data[0]} publicUrl={runtime().publicUrl} />
    );
  });
}
