"use client";

import type { ReactNode } from "react";
import { formatMoney } from "@/components/shop/money";
import type { Tone } from "@/components/ui/badge";
import { Code } from "@/components/ui/code";
import { CopyField } from "@/components/ui/copy-field";
import { Notice } from "@/components/ui/notice";
import type { ShopSetup } from "@/lib/client";
import { counted } from "../../wording";
import { Card, CardFacts } from "../card";

const STEPS = (
  <>
    set <Code>STRIPE_SECRET_KEY</Code> and <Code>STRIPE_WEBHOOK_SECRET</Code>, then restart
  </>
);

const MODES: Record<ShopSetup["mode"], { tone: Tone; title: string; text: ReactNode }> = {
  off: {
    tone: "warning",
    title: "Stripe is not set up",
    text: <>Nobody can buy. To open the shop, {STEPS}.</>,
  },
  test: {
    tone: "accent",
    title: "Stripe is not set up, so payments are pretended",
    text: <>You can try the whole shop, and no money moves. To take real payments, {STEPS}.</>,
  },
  sandbox: {
    tone: "accent",
    title: "Stripe is set up, with a test key",
    text: "Only Stripe’s test cards work, and no money moves. Change to your live keys when you are ready.",
  },
  live: { tone: "success", title: "Stripe is set up, with a live key", text: "Buyers pay real money." },
};

const onOrOff = (isOn: boolean): string => (isOn ? "On" : "Off");

export function SetupStatus({ setup }: { setup: ShopSetup }): ReactNode {
  const { tone, title, text } = MODES[setup.mode];
  const secret = setup.hasWebhookSecret ? "Set" : "Not set";
  const rates = setup.shippingRates.map(
    ({ name, amount }) => `${name} ${formatMoney(amount, setup.currency)}`,
  );
  return (
    <div className="space-y-4">
      <Notice tone={tone} title={title}>
        {text}
      </Notice>
      {setup.problems.map((problem) => (
        <Notice key={problem} tone="danger" title={problem} />
      ))}
      <div className="grid grid-cols-1 gap-4 @3xl:grid-cols-2">
        <Card title="Checkout">
          <CardFacts
            facts={{
              Currency: setup.currency.toUpperCase(),
              "Payment form": setup.checkout === "embedded" ? "In this site’s page" : "On Stripe’s page",
              "Ships to": setup.shippingCountries.join(", ") || "Nowhere",
              "Shipping rates": rates.join(", ") || "None",
              "Promotion codes": onOrOff(setup.promotionCodes),
              "Automatic tax": onOrOff(setup.automaticTax),
            }}
          />
        </Card>
        <Card title="Webhook">
          <div className="mb-3">
            <CopyField
              label="Endpoint"
              value={setup.webhookUrl}
              hint="Add it in Stripe’s dashboard, so that Stripe reports payments."
            />
          </div>
          <CardFacts
            facts={{ "Signing secret": setup.mode === "test" ? "Masthead’s own, for tests" : secret }}
          />
          <details className="mt-1">
            <summary className="w-fit cursor-pointer text-accent">
              {`The ${counted(setup.webhookEvents.length, "event")} that it must send`}
            </summary>
            <ul className="mt-1 font-mono text-xs/5">
              {setup.webhookEvents.map((event) => (
                <li key={event}>{event}</li>
              ))}
            </ul>
          </details>
        </Card>
      </div>
    </div>
  );
}
