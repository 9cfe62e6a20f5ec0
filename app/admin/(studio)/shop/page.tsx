import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listHref, loadPage, parseListParams, type SearchParams } from "@/components/studio/list/list-params";
import { SettingsSection } from "@/components/studio/settings/settings-page";
import { Screen } from "@/components/studio/shell/screen";
import { EventList } from "@/components/studio/shop/setup/event-list";
import { SetupStatus } from "@/components/studio/shop/setup/setup-status";
import { recordsScreen } from "./screen";

export const metadata: Metadata = { title: "Stripe" };

export default async function StripePage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const params = parseListParams(await props.searchParams);
  return recordsScreen("orders", listHref("/admin/shop", params), async ({ shopStaff }, { rights }) => {
    const [setup, events] = await Promise.all([
      shopStaff.setup(),
      loadPage(params.page, (pagination) => shopStaff.events({ pagination })),
    ]);
    return (
      <Screen title="Stripe">
        <SetupStatus setup={setup} />
        <SettingsSection
          title="Last events"
          description="Retrying is safe: an event never takes effect twice."
        >
          <EventList params={params} page={events} mayRetry={Boolean(rights.orders?.update)} />
        </SettingsSection>
      </Screen>
    );
  });
}
