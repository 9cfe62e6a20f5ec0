"use client";

import type { ReactNode } from "react";
import { PageHeading } from "@/components/site/page-heading";
import { entryPath, paths } from "@/components/site/paths";
import { Notice } from "@/components/ui/notice";
import type { BuyerOrder } from "@/lib/client";
import { Receipt } from "./receipt";
import { useLiveOrder } from "./use-live-order";

const WORDING: Record<BuyerOrder["state"], { title: string; standfirst: string }> = {
  confirming: {
    title: "Confirming your payment",
    standfirst: "This usually takes a few seconds. The page will update by itself.",
  },
  waiting: {
    title: "Waiting for your bank",
    standfirst:
      "Your order is placed and kept for you. A bank can take some days; we will mail you when it has paid.",
  },
  paid: { title: "Thank you", standfirst: "Your order is paid, and a receipt is on its way by mail." },
  failed: {
    title: "The payment failed",
    standfirst: "Nothing was charged. You can try again, or pay another way.",
  },
  canceled: {
    title: "This checkout has ended",
    standfirst: "It was not completed, and nothing was charged.",
  },
  refunded: {
    title: "This order was refunded",
    standfirst: "The money can take some days to reach your account.",
  },
};

function NextSteps({ order: { state, items } }: { order: BuyerOrder }): ReactNode {
  if (state === "failed" || state === "canceled") {
    const article = items.find(({ kind }) => kind === "article");
    // A payment that the bank refused was a placed order once, so its cart has been emptied.
    const place = state === "failed" ? "shop" : "cart";
    return (
      <a href={article ? entryPath("articles", article) : paths[place]} className="pill-button">
        {`Back to the ${article ? "article" : place}`}
      </a>
    );
  }
  if (state !== "confirming" && items.every(({ kind }) => kind !== "article")) {
    return (
      <a href={paths.shop} className="py-2 plain-link">
        Continue shopping
      </a>
    );
  }
  return items.map(
    ({ readUrl, name }) =>
      readUrl && (
        <a key={readUrl} href={readUrl} className="pill-button">
          <span className="truncate">{`Read “${name}”`}</span>
        </a>
      ),
  );
}

interface OrderScreenProps {
  sessionId: string;
  /** The order when the page was made, unless it could not be read then. */
  first: BuyerOrder | undefined;
}

export function OrderScreen({ sessionId, first }: OrderScreenProps): ReactNode {
  const { order, isCutOff } = useLiveOrder(sessionId, first);
  if (order === null) return <UnknownOrder />;
  return (
    <>
      <div aria-live="polite">
        <PageHeading
          label={order ? `Order ${order.reference}` : "Order"}
          {...WORDING[order?.state ?? "confirming"]}
        >
          {order && <NextSteps order={order} />}
          {isCutOff && <Notice tone="warning" title="The shop cannot be reached. This page keeps trying." />}
        </PageHeading>
      </div>
      {order && <Receipt order={order} />}
    </>
  );
}

export function UnknownOrder(): ReactNode {
  return (
    <PageHeading
      label="Order"
      title="Order not found"
      standfirst="This address may be incomplete. If you have paid, your receipt is in your mail."
    >
      <a href={paths.shop} className="pill-button">
        Go to the shop
      </a>
    </PageHeading>
  );
}
