import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import {
  choiceParam,
  loadPage,
  parseListParams,
  type SearchParams,
} from "@/components/studio/list/list-params";
import { WebhookScreen } from "@/components/studio/settings/webhooks/webhook-screen";
import { WEBHOOKS_PATH } from "@/components/studio/settings/webhooks/wording";
import { settingsScreen } from "../../settings-screen";

export const metadata: Metadata = { title: "Webhook" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function WebhookPage(props: Props): Promise<ReactNode> {
  const [id, search] = [Number((await props.params).id), await props.searchParams];
  const state = choiceParam(search.state, ["pending", "delivered", "failed"]);
  const params = { ...parseListParams(search), state };
  return settingsScreen(`${WEBHOOKS_PATH}/${id}`, async ({ staff: { webhooks } }) => {
    const webhook = (await webhooks.get(id)) ?? redirect(WEBHOOKS_PATH);
    const log = await loadPage(params.page, (pagination) =>
      webhooks.deliveries(id, { state: state || undefined, pagination }),
    );
    return <WebhookScreen {...{ webhook, params, log }} />;
  });
}
