import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { documentPath, typeAt } from "@/components/studio/content/addresses";
import { textParam, type SearchParams } from "@/components/studio/list/list-params";
import { currentModel } from "../../../../model";
import { staffScreen } from "../../../../visit";

interface Props {
  params: Promise<{ type: string; documentId: string }>;
  searchParams: Promise<SearchParams>;
}

/** Where a review's mail leads, so that the server need not know where each type is edited. */
export default async function ReviewLinkPage(props: Props): Promise<ReactNode> {
  const { type: route, documentId } = await props.params;
  const locale = textParam((await props.searchParams).locale);
  return staffScreen(`/admin/review/${route}/${documentId}?${new URLSearchParams({ locale })}`, async () => {
    const type = typeAt(await currentModel(), route) ?? notFound();
    redirect(documentPath(type, { documentId, locale }));
  });
}
