"use client";

// The package's main entry would fetch Stripe's script as soon as it was imported.
import { loadStripe } from "@stripe/stripe-js/pure";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { EmptyState } from "@/components/site/empty-state";
import { paths } from "@/components/site/paths";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { useHydrated } from "@/components/ui/use-hydrated";
import { ActionButton } from "../action-button";
import { readHandover } from "./open-checkout";

const LOADING = <Skeleton label="Loading the payment form" />;

function StripeForm({
  publishableKey,
  clientSecret,
}: {
  publishableKey: string;
  clientSecret: string;
}): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [state, setState] = useState<"loading" | "shown" | "failed">("loading");

  useEffect(() => {
    let wanted = true;
    async function mount() {
      const stripe = await loadStripe(publishableKey);
      // Stripe allows one form on a page, so none is made for an effect that has been cleaned up.
      if (!stripe || !wanted) return;
      const form = await stripe.createEmbeddedCheckoutPage({ fetchClientSecret: async () => clientSecret });
      if (holder.current) form.mount(holder.current);
      setState("shown");
      return form;
    }
    const mounted = mount().catch((error: unknown) => {
      console.error(error);
      setState("failed");
    });
    return () => {
      wanted = false;
      void mounted.then((form) => form?.destroy());
    };
  }, [publishableKey, clientSecret]);

  return (
    <>
      {state === "loading" && LOADING}
      {state === "failed" && (
        <Notice
          tone="danger"
          title="The payment form could not be loaded"
          actions={<ActionButton onClick={() => location.reload()}>Try again</ActionButton>}
        >
          Nothing was charged. A blocker in your browser may be keeping Stripe out.
        </Notice>
      )}
      <div ref={holder} />
    </>
  );
}

export function EmbeddedCheckout({ publishableKey }: { publishableKey: string }): ReactNode {
  const hydrated = useHydrated();
  const handover = useMemo(() => (hydrated ? readHandover() : undefined), [hydrated]);
  if (handover === undefined) return LOADING;
  if (handover === null) {
    return (
      <EmptyState title="There is nothing to pay for">
        A checkout begins in{" "}
        <a href={paths.cart} className="text-accent underline">
          your cart
        </a>
        .
      </EmptyState>
    );
  }
  return (
    <div className="flex flex-col gap-8">
      <StripeForm publishableKey={publishableKey} clientSecret={handover.clientSecret} />
      <a href={handover.from} className="self-center py-2 plain-link">
        {handover.from === paths.cart ? "Back to the cart" : "Back to the article"}
      </a>
    </div>
  );
}
