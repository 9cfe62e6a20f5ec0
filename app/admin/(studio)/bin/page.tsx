import type { Metadata } from "next";
import type { ReactNode } from "react";
import { binQuery, parseBinParams, type BinEntry } from "@/components/studio/bin/bin-query";
import { BinScreen } from "@/components/studio/bin/bin-screen";
import { listHref, loadPage, type SearchParams } from "@/components/studio/list/list-params";
import { tallyBin, typesInBin } from "@/components/studio/shell/counts";
import { staffScreen } from "../../visit";

export const metadata: Metadata = { title: "Bin" };

export default async function BinPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const params = parseBinParams(await props.searchParams);
  return staffScreen(listHref("/admin/bin", params), async (client, session) => {
    // Taken before the bin is read, so that Empty bin cannot reach anything that this page missed.
    const loadedAt = new Date().toISOString();
    const types = typesInBin(session);
    const plural = types.find((type) => type === params.type) ?? "articles";
    const [page, tally] = await Promise.all([
      loadPage<BinEntry>(params.page, (pagination) =>
        client.collection(plural).findInBin({ ...binQuery(params), pagination }),
      ),
      tallyBin(client, types),
    ]);
    return <BinScreen {...{ plural, params, page, tally, loadedAt }} />;
  });
}
