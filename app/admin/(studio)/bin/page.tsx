import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadBin, parseBinParams } from "@/components/studio/bin/bin-query";
import { BinScreen } from "@/components/studio/bin/bin-screen";
import { listHref, type SearchParams } from "@/components/studio/list/list-params";
import { currentModel } from "../../model";
import { staffScreen } from "../../visit";

export const metadata: Metadata = { title: "Bin" };

export default async function BinPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const params = parseBinParams(await props.searchParams);
  return staffScreen(listHref("/admin/bin", params), async (client) => {
    // Taken before the bin is read, so that Empty bin cannot reach anything that this page missed.
    const loadedAt = new Date().toISOString();
    const [page, tally] = await Promise.all([
      loadBin(client, await currentModel(), params),
      client.bin.tally(),
    ]);
    return <BinScreen {...{ params, page, tally, loadedAt }} />;
  });
}
