import type { ReactNode } from "react";
import { Interactive } from "@/components/ui/interactive";
import { Notice } from "@/components/ui/notice";
import { NotSetUp } from "../shop-notices";
import { BuyButton } from "./buy-button";
import { LinkRequest } from "./link-request";

interface PaywallProps {
  documentId: string;
  /** With its currency. */
  price: string;
  isOpen: boolean;
  /** The reader came by a link that unlocks nothing. */
  linkFailed: boolean;
}

/** Stands where a paid article's text would be. */
export function Paywall({ documentId, price, isOpen, linkFailed }: PaywallProps): ReactNode {
  return (
    <div className="mx-auto max-w-measure space-y-4">
      {linkFailed && (
        <Notice tone="warning" title="That link does not unlock this article">
          It may be incomplete, or its order may have been refunded.
        </Notice>
      )}
      <section aria-labelledby="paywall" className="bg-sunken px-6 pt-10 pb-6 text-center sm:px-12">
        <h2 id="paywall" className="headline text-heading">
          Read the whole article
        </h2>
        <p className="mt-3 font-serif text-lg/snug text-balance text-muted">
          Pay once, with no account. You can read at once, and a link for your other devices comes by mail.
        </p>
        <Interactive>
          <div className="mt-6 space-y-4">
            {isOpen ? <BuyButton documentId={documentId} price={price} /> : <NotSetUp />}
          </div>
          <LinkRequest />
        </Interactive>
      </section>
    </div>
  );
}
